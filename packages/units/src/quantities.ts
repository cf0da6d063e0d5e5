import { quote } from './checks.js';
import { InputError } from './errors.js';

/** A number that the compiler knows the unit of. At run time it is a plain number. */
export type Quantity<Unit extends string> = number & { readonly __unit: Unit };

/** A length in m. Make one with {@link metres} or {@link km}. */
export type Metres = Quantity<'m'>;
/** An area in m². */
export type SquareMetres = Quantity<'m²'>;
/** A mass in kg. */
export type Kilograms = Quantity<'kg'>;
/** A duration in s. Make one with {@link seconds}, {@link days} or {@link years}. */
export type Seconds = Quantity<'s'>;
/** A temperature in K. */
export type Kelvin = Quantity<'K'>;
/** An angle in rad. Make one with {@link degrees} or {@link radians}. */
export type Radians = Quantity<'rad'>;
/** A speed in m/s. */
export type MetresPerSecond = Quantity<'m/s'>;
/** A mass density in kg/m³. */
export type KilogramsPerCubicMetre = Quantity<'kg/m³'>;
/** A number density in m⁻³. */
export type PerCubicMetre = Quantity<'m⁻³'>;
/** An energy flux in W/m². */
export type WattsPerSquareMetre = Quantity<'W/m²'>;
/** A photon flux in m⁻² s⁻¹. */
export type PhotonFlux = Quantity<'m⁻² s⁻¹'>;
/** A ballistic coefficient Cd·A/m, or an area-to-mass ratio, in m²/kg. */
export type SquareMetresPerKilogram = Quantity<'m²/kg'>;

/** Seconds in a day. Leap seconds are ignored throughout. */
export const SECONDS_PER_DAY = 86_400;
/** Days in a Julian year. */
export const DAYS_PER_YEAR = 365.25;
/** Radians in a degree. */
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** A length given in metres. */
export const metres = (value: number): Metres => value as Metres;
/** A length given in kilometres. */
export const km = (value: number): Metres => (value * 1000) as Metres;
/** Reads a length in kilometres. */
export const inKm = (length: Metres): number => length / 1000;
/** A wavelength given in nanometres. */
export const nanometres = (value: number): Metres => (value / 1e9) as Metres;
/** Reads a wavelength in nanometres. */
export const inNanometres = (length: Metres): number => length * 1e9;

/** An area given in m². */
export const squareMetres = (value: number): SquareMetres => value as SquareMetres;
/** A mass given in kilograms. */
export const kg = (value: number): Kilograms => value as Kilograms;
/** A temperature given in kelvin. */
export const kelvin = (value: number): Kelvin => value as Kelvin;
/** A speed given in m/s. */
export const metresPerSecond = (value: number): MetresPerSecond => value as MetresPerSecond;
/** A ballistic coefficient or area-to-mass ratio given in m²/kg. */
export const squareMetresPerKg = (value: number): SquareMetresPerKilogram => value as SquareMetresPerKilogram;

/** Refuses a lifetime of `null`, which plain JavaScript would take as zero, and any other value that is no number. */
export function requireDuration(duration: Seconds): Seconds {
  if (typeof duration === 'number') return duration;
  const cause = duration === null ? ' A lifetime is null if the orbit outlasts maxDays.' : '';
  throw new InputError(
    `A duration must be a number of seconds, such as days(3), not ${quote(duration)}.${cause}`,
  );
}

/** A duration given in seconds. */
export const seconds = (value: number): Seconds => value as Seconds;
/** A duration given in hours. */
export const hours = (value: number): Seconds => (value * 3600) as Seconds;
/** Reads a duration in hours. */
export const inHours = (duration: Seconds): number => requireDuration(duration) / 3600;
/** A duration given in days. */
export const days = (value: number): Seconds => (value * SECONDS_PER_DAY) as Seconds;
/** Reads a duration in days. */
export const inDays = (duration: Seconds): number => requireDuration(duration) / SECONDS_PER_DAY;
/** A duration given in Julian years of 365.25 days. */
export const years = (value: number): Seconds => days(value * DAYS_PER_YEAR);
/** Reads a duration in Julian years of 365.25 days. */
export const inYears = (duration: Seconds): number => inDays(duration) / DAYS_PER_YEAR;

/** An angle given in radians. */
export const radians = (value: number): Radians => value as Radians;
/** An angle given in degrees. */
export const degrees = (value: number): Radians => (value * RADIANS_PER_DEGREE) as Radians;
/** Reads an angle in degrees. */
export const inDegrees = (angle: Radians): number => angle / RADIANS_PER_DEGREE;

/** A mass density given in kg/m³. */
export const kgPerCubicMetre = (value: number): KilogramsPerCubicMetre => value as KilogramsPerCubicMetre;
/** A number density given in m⁻³. */
export const perCubicMetre = (value: number): PerCubicMetre => value as PerCubicMetre;
/** A number density given in cm⁻³. */
export const perCubicCm = (value: number): PerCubicMetre => (value * 1e6) as PerCubicMetre;
/** Reads a number density in cm⁻³. */
export const inPerCubicCm = (density: PerCubicMetre): number => density / 1e6;

/** An energy flux given in W/m². */
export const wattsPerSquareMetre = (value: number): WattsPerSquareMetre => value as WattsPerSquareMetre;
/** An energy flux given in erg cm⁻² s⁻¹, which equals mW/m². */
export const ergFlux = (value: number): WattsPerSquareMetre => (value / 1000) as WattsPerSquareMetre;
/** Reads an energy flux in erg cm⁻² s⁻¹. */
export const inErgFlux = (flux: WattsPerSquareMetre): number => flux * 1000;
/** A photon flux given in cm⁻² s⁻¹. */
export const photonsPerSquareCm = (value: number): PhotonFlux => (value * 1e4) as PhotonFlux;
/** Reads a photon flux in cm⁻² s⁻¹. */
export const inPhotonsPerSquareCm = (flux: PhotonFlux): number => flux / 1e4;
