import { exponentialAtmosphere } from '@thermosphere/atmosphere';
import { circularOrbit, type LifetimeOptions, type OrbitalElements } from '@thermosphere/orbit';
import {
  degrees,
  EARTH_RADIUS,
  kg,
  kgPerCubicMetre,
  km,
  metres,
  squareMetres,
  utc,
} from '@thermosphere/units';

export const EPOCH = utc('2010-01-01');

export const simpleAir = exponentialAtmosphere({
  density: kgPerCubicMetre(3e-12),
  altitude: km(400),
  scaleHeight: km(50),
});
export const vacuum = { name: 'vacuum', density: () => kgPerCubicMetre(0) };

/** Cd·A/m is 0.022 m²/kg. */
export const spacecraft = { mass: kg(100), area: squareMetres(1), cd: 2.2 };

/** Drag alone, about a sphere in still air: the problem that has solutions in closed form. */
export const IDEALISED = {
  earthShape: 'sphere',
  rotatingAir: false,
  zonalHarmonics: false,
  sunAndMoon: false,
  radiationPressure: false,
} as const satisfies Partial<LifetimeOptions>;

export const circular = (altitudeKm: number, inclinationDeg = 51.6) =>
  circularOrbit({ epoch: EPOCH, altitude: km(altitudeKm), inclination: degrees(inclinationDeg) });

export function ellipse(
  perigeeKm: number,
  apogeeKm: number,
  inclinationDeg: number,
  perigeeDeg = 115,
): OrbitalElements {
  const semiMajorAxis = metres(EARTH_RADIUS + 500 * (perigeeKm + apogeeKm));
  return {
    kind: 'osculating',
    epoch: EPOCH,
    semiMajorAxis,
    eccentricity: (500 * (apogeeKm - perigeeKm)) / semiMajorAxis,
    inclination: degrees(inclinationDeg),
    node: degrees(57),
    argumentOfPerigee: degrees(perigeeDeg),
    meanAnomaly: degrees(180),
  };
}

/** The angle between two directions, in degrees. */
export const degreesApart = (a: number, b: number): number =>
  (Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b))) * 180) / Math.PI;
