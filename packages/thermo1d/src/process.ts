import { requireFinite, type Metres } from '@thermosphere/units';

/** The gases of the column. */
export type ColumnGas = 'O' | 'O2' | 'N2' | 'NO' | 'CO2' | 'He' | 'H';

/** The air of a column. Each array has one value for each level, from the bottom up. */
export interface ColumnProfile {
  /** m. */
  readonly altitude: Float64Array;
  /** K. */
  readonly temperature: Float64Array;
  /** The number density of each gas, m⁻³. */
  readonly density: Readonly<Record<ColumnGas, Float64Array>>;
  /** kg/m³. */
  readonly massDensity: Float64Array;
}

/** What a process may read. The solver reuses the arrays, so a process must neither keep nor change them. */
export interface ColumnState extends ColumnProfile {
  /** The distance between levels. */
  readonly spacing: Metres;
  /** The EUV power that the gas absorbs, W/m³. */
  readonly absorbedEuv: Float64Array;
  /** The power that O₂ absorbs in the Schumann-Runge continuum, W/m³. */
  readonly absorbedSchumannRunge: Float64Array;
  /** The share of absorbed EUV that heats the gas, before `heatingFactor`. */
  readonly heatingEfficiency: Float64Array;
  /** The fitted factor on EUV heating. */
  readonly heatingFactor: number;
  /** The geomagnetic index Ap. */
  readonly ap: number;
  /** Solar activity, from 0 at minimum to 1 at maximum. */
  readonly activity: number;
}

/** One way in which the column gains or loses heat. */
export interface Process {
  /** Its key in `rates`, and its name in the heat budget and in figures. */
  readonly name: string;
  /** True if the rate depends on neither temperature, density nor sunlight, so that a solve need ask only once. */
  readonly fixed?: boolean;
  /** The heat gained at a level, W/m³. Cooling is negative. */
  rate(state: ColumnState, level: number): number;
}

/** A process multiplied by a factor, under the same name. */
export function scaleProcess(process: Process, factor: number): Process {
  requireFinite(`The factor on ${process.name}`, factor);
  return {
    name: process.name,
    fixed: process.fixed,
    rate: (state, level) => factor * process.rate(state, level),
  };
}
