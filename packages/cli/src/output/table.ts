import type { Cell } from './text-table.js';

export interface Table {
  /** Names carry their unit, as `alt_km` does. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Rows as JSON gives them: under the names that they have in CSV. */
export const asObjects = ({ columns, rows }: Table): object[] =>
  rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));

export function keepColumns({ columns, rows }: Table, keep: (column: string, at: number) => boolean): Table {
  const kept = columns.flatMap((column, at) => (keep(column, at) ? [at] : []));
  return { columns: kept.map((at) => columns[at]), rows: rows.map((row) => kept.map((at) => row[at])) };
}
