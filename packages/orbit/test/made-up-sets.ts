// Made-up element sets, and writers for each format.
import { EARTH_MU, EARTH_RADIUS } from '@thermosphere/units';

export const OMM = {
  OBJECT_NAME: 'TESTSAT Ä',
  EPOCH: '2031-04-03T06:00:00.000000',
  MEAN_MOTION: 15.5,
  ECCENTRICITY: 0.0012345,
  INCLINATION: 51.25,
  RA_OF_ASC_NODE: 10.5,
  ARG_OF_PERICENTER: 200.125,
  MEAN_ANOMALY: 160.75,
  NORAD_CAT_ID: 99001,
  BSTAR: 0.00025,
};
export type Omm = Record<string, string | number>;

export function withChecksum(line: string): string {
  const body = line.slice(0, 68);
  return body + ([...body].reduce((sum, mark) => sum + (mark === '-' ? 1 : +mark || 0), 0) % 10);
}

/** The same set as `OMM`. */
export const tleLines = (id = '99001', epoch = '31093.25000000') => [
  withChecksum(`1 ${id}U 31001A   ${epoch}  .00010000  00000-0  25000-3 0  999`),
  withChecksum(`2 ${id}  51.2500  10.5000 0012345 200.1250 160.7500 15.50000000  100`),
];

const entries = (omm: Omm) => Object.entries(omm);
export const asKvn = (...all: Omm[]) =>
  all
    .map(
      (omm) =>
        `CCSDS_OMM_VERS = 2.0\n${entries(omm)
          .map(([key, value]) => `${key} = ${value}\n`)
          .join('')}`,
    )
    .join('\n');
export const asXml = (...all: Omm[]) =>
  `<?xml version="1.0"?>\n<ndm>${all
    .map(
      (omm) =>
        `<omm><body>${entries(omm)
          .map(([key, value]) => `<${key}>${value}</${key}>`)
          .join('\n')}</body></omm>`,
    )
    .join('\n')}</ndm>`;
export const asJson = (...all: Omm[]) => JSON.stringify(all, null, 1);
export const asCsv = (...all: Omm[]) =>
  [Object.keys(all[0]), ...all.map(Object.values)].map((row) => `${row.join(',')}\n`).join('');

/** Density at 400 km, kg/m³, and scale height, m. */
export const AIR = { density: 3e-12, scaleHeight: 60e3 };
export const densityAt = (radius: number) =>
  AIR.density * Math.exp((EARTH_RADIUS + 400e3 - radius) / AIR.scaleHeight);

/**
 * The daily sets of a circular orbit that decays by da/dt = −ρ B √(μa) in still air. At its inclination,
 * 3cos²i = 1, Kozai's mean motion is Kepler's. `boosts` and `errors` are in metres, by day.
 */
export function decayingHistory({
  days = 60,
  ballistic = 0.01,
  boosts = {} as Record<number, number>,
  errors = {} as Record<number, number>,
} = {}): Omm[] {
  let radius = EARTH_RADIUS + 400e3;
  return Array.from({ length: days + 1 }, (_, day) => {
    radius += boosts[day] ?? 0;
    const observed = radius + (errors[day] ?? 0) + 3 * Math.sin(day * day);
    for (let step = 0; step < 1440; step++)
      radius -= 60 * densityAt(radius) * ballistic * Math.sqrt(EARTH_MU * radius);
    return {
      ...OMM,
      EPOCH: new Date(Date.UTC(2031, 0, 1 + day)).toISOString(),
      MEAN_MOTION: (Math.sqrt(EARTH_MU / observed ** 3) * 86_400) / (2 * Math.PI),
      ECCENTRICITY: 0.0001,
      INCLINATION: 54.7356,
    };
  });
}
