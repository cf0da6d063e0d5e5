/** |found / expected − 1|. An expected zero must be met exactly, and a missing value gives NaN, which passes no bound. */
export const relativeError = (found: number | null | undefined, expected: number | null) =>
  found === 0 && expected === 0 ? 0 : Math.abs((found ?? NaN) / (expected ?? NaN) - 1);

/** The largest difference between the values at the same place in two arrays. */
export const largestDifference = (first: Float64Array, second: Float64Array) =>
  Math.max(...first.map((value, place) => Math.abs(value - second[place])));
