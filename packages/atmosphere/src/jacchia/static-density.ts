import { SmoothTable } from './smooth-table.js';
import { EDITION_1970, INFLECTION_HEIGHT, massDensity, StaticProfile } from './static-atmosphere.js';

/** The natural logarithm of the 1970 static density in kg/m³, from its integrals. */
export const integratedLogDensity = (exospheric: number, height: number): number =>
  Math.log(massDensity(new StaticProfile(EDITION_1970, exospheric).gases(height)));

/** Makes a cell 20 K wide at 500 K, and 60 K wide at 1000 K. */
const COLDNESS = 1100;

// Square roots make the cells small where the density bends most, and smooth away the half-integer
// power in the temperature profile. The table is a memo of a pure function, so all models share it.
const table = new SmoothTable((x, y) => integratedLogDensity((COLDNESS / x) ** 2, INFLECTION_HEIGHT + y * y));

/** The same within 1e-6, some fifty times faster above the inflection. */
export function staticLogDensity(exospheric: number, height: number): number {
  if (height < INFLECTION_HEIGHT) return integratedLogDensity(exospheric, height);
  return table.at(COLDNESS / Math.sqrt(exospheric), Math.sqrt(height - INFLECTION_HEIGHT));
}
