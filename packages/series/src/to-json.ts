interface Grid {
  readonly shape: readonly number[];
  get(row: number, column: number): number;
}

const isGrid = (value: unknown): value is Grid =>
  typeof (value as Grid | null)?.get === 'function' && (value as Grid).shape?.length === 2;

function withLists(_key: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (!isGrid(value)) return value;
  const [rows, columns] = value.shape;
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => value.get(row, column)),
  );
}

/**
 * Any result as JSON text, in its own SI units. Unlike `JSON.stringify`, it writes a typed array as a list and an
 * ndarray as a list of rows. A gap (NaN) or an infinity becomes `null`, and functions are left out.
 */
export function toJson(result: unknown): string {
  return JSON.stringify(result, withLists);
}
