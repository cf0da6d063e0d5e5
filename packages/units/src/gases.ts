import type { PerCubicMetre } from './quantities.js';

/** A gas of the upper atmosphere. `anomalousO` is NRLMSISE-00's hot oxygen. */
export type Gas = 'N2' | 'O2' | 'O' | 'N' | 'Ar' | 'He' | 'H' | 'NO' | 'CO2' | 'anomalousO';

/** The number density of each gas that is known. */
export type Composition = Readonly<Partial<Record<Gas, PerCubicMetre>>>;

export const ALL_GASES: readonly Gas[] = ['N2', 'O2', 'O', 'N', 'Ar', 'He', 'H', 'NO', 'CO2', 'anomalousO'];
