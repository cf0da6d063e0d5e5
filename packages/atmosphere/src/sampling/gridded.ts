import ndarray, { type NdArray } from 'ndarray';

/** A grid of zeros, or of what a function gives. */
export function gridded(
  rows: number,
  columns: number,
  value?: (row: number, column: number) => number,
): NdArray<Float64Array> {
  const data = new Float64Array(rows * columns);
  if (value) data.forEach((_, cell) => (data[cell] = value(Math.floor(cell / columns), cell % columns)));
  return ndarray(data, [rows, columns]);
}
