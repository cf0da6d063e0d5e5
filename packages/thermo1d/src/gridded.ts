import ndarray from 'ndarray';

/** Values over two axes, row after row in `data`. It is an ndarray, so that library's tools take it. */
export interface GriddedValues {
  readonly data: Float64Array;
  /** The number of rows and of columns. */
  readonly shape: readonly number[];
  get(row: number, column: number): number;
}

/** A grid of zeros, or of what a function gives. */
export function gridded(
  rows: number,
  columns: number,
  value?: (row: number, column: number) => number,
): GriddedValues {
  const data = new Float64Array(rows * columns);
  if (value) data.forEach((_, cell) => (data[cell] = value(Math.floor(cell / columns), cell % columns)));
  return ndarray(data, [rows, columns]);
}
