// What the Jacchia models share besides the static atmosphere: their range, and the forms of their variations.
import { INDICES, type IndexName } from '@thermosphere/space-weather';
import {
  inKm,
  kelvin,
  kgPerCubicMetre,
  km,
  modifiedJulianDate,
  OutOfRangeError,
  quote,
  RADIANS_PER_DEGREE,
  requireFinite,
  requireWithin,
  Sun,
  TWO_PI,
  wrapAngle,
  type Composition,
  type Instant,
  type Metres,
  type Radians,
} from '@thermosphere/units';
import type { Air, GeoPoint } from '../atmosphere.js';
import { requirePoint, type ModelRange } from '../range.js';
import type { Gases } from './static-atmosphere.js';

/** A point as the Jacchia models see it: placed against the Sun rather than on the turning Earth. */
export interface SunRelativePoint {
  readonly time: Instant;
  readonly latitude: Radians;
  readonly altitude: Metres;
  /** The point's right ascension less the Sun's: zero at local noon. */
  readonly hourAngle: Radians;
  readonly sunDeclination: Radians;
}

export const jacchiaRange = (name: string): ModelRange => ({ name, floor: km(90), ceiling: km(2500) });

export function requireSunRelative(model: ModelRange, point: SunRelativePoint): SunRelativePoint {
  requireWithin('sunDeclination', point.sunDeclination, [-0.5, 0.5], 'rad');
  requirePoint(model, { ...point, longitude: requireFinite('hourAngle', point.hourAngle) });
  return point;
}

/** Refuses raw indices that are missing or impossible. */
export function requireIndices<T>(indices: T, names: readonly (keyof T & (IndexName | 'kp'))[]): T {
  for (const name of names) {
    const { range, unit } = name === 'kp' ? { range: [0, 9] as const, unit: '' } : INDICES[name as IndexName];
    requireWithin(name, indices[name] as number, range, unit);
  }
  return indices;
}

/** Places points against the Sun, with the sidereal time of JB2008's driver program. Each overwrites the last. */
export class AgainstSun implements SunRelativePoint {
  time = NaN as Instant;
  latitude = NaN as Radians;
  altitude = NaN as Metres;
  hourAngle = NaN as Radians;
  sunDeclination = NaN as Radians;
  private readonly sun = new Sun();

  moveTo({ time, latitude, longitude, altitude }: GeoPoint): this {
    const days = modifiedJulianDate(time) - 40_586;
    const greenwich =
      1.73213438565 +
      (0.01720279169407 + 5.0755141943e-15 * days) * days +
      TWO_PI * (days - Math.floor(days));
    const { rightAscension, declination } = this.sun.moveTo(time);
    this.time = time;
    this.latitude = latitude;
    this.altitude = altitude;
    this.hourAngle = wrapAngle(greenwich + longitude - rightAscension);
    this.sunDeclination = declination;
    return this;
  }
}

/** The size of the daytime bulge, and how it falls off in latitude. */
export interface Bulge {
  readonly amplitude: number;
  falloff(x: number): number;
}

export const BULGE_1970: Bulge = { amplitude: 0.31, falloff: (x) => x * x * Math.sqrt(x) };

/** The local exospheric temperature over the night-time minimum. It peaks in the early afternoon. */
export function diurnalFactor(
  bulge: Bulge,
  { latitude, sunDeclination, hourAngle }: SunRelativePoint,
): number {
  const day = bulge.falloff(Math.cos((latitude - sunDeclination) / 2));
  const night = bulge.falloff(Math.abs(Math.sin((latitude + sunDeclination) / 2)));
  const lag = (6 * Math.sin(hourAngle + 43 * RADIANS_PER_DEGREE) - 37) * RADIANS_PER_DEGREE;
  const daylight = Math.abs(Math.cos((hourAngle + lag) / 2));
  return 1 + bulge.amplitude * (night + (day - night) * daylight * daylight * daylight);
}

/** Geomagnetic heating from the 3-hour Kp, K (Jacchia 1970). */
export const heatingFromKp = (kp: number): number => 28 * kp + 0.03 * Math.exp(kp);

/** The fraction of the tropical year, counted from 1958-01-01. */
export function yearFraction(time: Instant): number {
  const years = (modifiedJulianDate(time) - 36_204) / 365.2422;
  return years - Math.floor(years);
}

/** How the lower thermosphere's seasons depend on latitude and on the angle of the year. */
export function seasonalPattern(latitude: number, yearAngle: number): number {
  const sine = Math.sin(latitude);
  return sine * Math.abs(sine) * Math.sin(yearAngle + 1.72);
}

/** The seasonal-latitudinal change of log₁₀ density in Jacchia 1971, which MET takes over. */
export function seasonalChange1971({ latitude, altitude }: SunRelativePoint, yearAngle: number): number {
  const above = inKm(altitude) - 90;
  return 0.014 * above * Math.exp(-0.0013 * above * above) * seasonalPattern(latitude, yearAngle);
}

/** The roundings of ε, π/4 and sin³(π/4) in a program's helium bulge. */
export interface HeliumConstants {
  readonly obliquity: number;
  readonly phase: number;
  readonly equatorial: number;
}

/** The change of log₁₀ helium density that gathers it over the winter pole (Jacchia 1971). */
export function heliumBulge(
  constants: HeliumConstants,
  { latitude, sunDeclination }: SunRelativePoint,
): number {
  const winter = Math.sin(constants.phase - (Math.sign(sunDeclination) * latitude) / 2) ** 3;
  return ((0.65 * Math.abs(sunDeclination)) / constants.obliquity) * (winter - constants.equatorial);
}

/** Far wider than anything observed, in K. Only impossible indices lead outside it. */
const COLDEST = 300;
const HOTTEST = 4000;

export function requireExospheric(model: ModelRange, temperature: number): number {
  if (temperature >= COLDEST && temperature <= HOTTEST) return temperature;
  throw new OutOfRangeError(
    `These indices give ${model.name} an exospheric temperature of ${quote(Math.round(temperature))} K, ` +
      `outside ${COLDEST} to ${HOTTEST} K. Check them: solar indices are in sfu, near 65 to 300.`,
  );
}

export function asAir(air: { density: number; temperature: number; exospheric: number; gases: Gases }): Air {
  return {
    density: kgPerCubicMetre(air.density),
    temperature: kelvin(air.temperature),
    exosphericTemperature: kelvin(air.exospheric),
    composition: air.gases as Composition,
  };
}
