import { InputError, type Kelvin } from '@thermosphere/units';
import type { ColumnOptions } from './options.js';
import type { ColumnProfile, ColumnState } from './process.js';

/** A solved column. Each array has one value for each level, from the bottom up. */
export interface Column extends ColumnState {
  /** The temperature at the top. */
  readonly exosphericTemperature: Kelvin;
  /** The heating by each process, by its name, W/m³. Cooling is negative. */
  readonly rates: Readonly<Record<string, Float64Array>>;
  /** The heating by molecular conduction, W/m³. In a steady state it cancels the sum of `rates`. */
  readonly conductionRate: Float64Array;
  /** The molecular thermal conductivity, W m⁻¹ K⁻¹. */
  readonly conductivity: Float64Array;
  /** What it was solved for: spread them to solve a variation. */
  readonly options: ColumnOptions;
  /** The iterations or time steps that it took. */
  readonly iterations: number;
  readonly warnings: readonly string[];
}

/** Returns a column or its profile, and refuses anything else, such as the conditions for one. */
export function requireSolved<T extends ColumnProfile>(column: T): T {
  if (column?.temperature?.length > 0) return column;
  throw new InputError('Give a solved column, such as solveColumn(solarMaximum).');
}
