import { clamp, InputError, requireWithin } from '@thermosphere/units';

/** The values that are present. NaN marks a gap, and every statistic leaves gaps out. */
function present(statistic: string, values: ArrayLike<number>, fewest: number): Float64Array {
  const kept = Float64Array.from(values).filter(Number.isFinite);
  if (kept.length >= fewest) return kept;
  throw new InputError(`${statistic} needs at least ${fewest} value(s), and has ${kept.length}.`);
}

/** Columns of equal length, without the rows in which any of them has a gap. */
export function completeRows(columns: readonly ArrayLike<number>[]): Float64Array[] {
  if (columns.some(({ length }) => length !== columns[0].length)) {
    const lengths = columns.map(({ length }) => length).join(' and ');
    throw new InputError(`The series must be equally long, not ${lengths} values. Use alignSeries.`);
  }
  const rows = Array.from({ length: columns[0].length }, (_, row) => row).filter((row) =>
    columns.every((column) => Number.isFinite(column[row])),
  );
  return columns.map((column) => new Float64Array(rows.map((row) => column[row])));
}

/** The arithmetic mean, leaving out gaps (NaN). */
export function mean(values: ArrayLike<number>): number {
  const kept = present('A mean', values, 1);
  return kept.reduce((sum, value) => sum + value, 0) / kept.length;
}

/** The root of the mean square, leaving out gaps (NaN). */
export const rootMeanSquare = (values: ArrayLike<number>): number =>
  Math.sqrt(mean(Float64Array.from(values).map((value) => value * value)));

/** The sample standard deviation, with n − 1 in the divisor, leaving out gaps (NaN). */
export function standardDeviation(values: ArrayLike<number>): number {
  const kept = present('A standard deviation', values, 2);
  const centre = mean(kept);
  return Math.sqrt(kept.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (kept.length - 1));
}

/** Percentiles from 0 to 100, leaving out gaps (NaN). Linear between ranks (Hyndman and Fan 1996, type 7). */
export function percentiles(values: ArrayLike<number>, percents: readonly number[]): number[] {
  const sorted = present('A percentile', values, 1).sort();
  return percents.map((percent) => {
    const rank = (requireWithin('A percentile', percent, [0, 100]) / 100) * (sorted.length - 1);
    const below = Math.floor(rank);
    return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
  });
}

/** The median, leaving out gaps (NaN). */
export const median = (values: ArrayLike<number>): number => percentiles(values, [50])[0];

/** Pearson's correlation coefficient, over the pairs in which neither value is a gap (NaN). */
export function correlation(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const [x, y] = completeRows([first, second]).map((column) => {
    const centre = mean(present('A correlation', column, 2));
    if (column.every((value) => value === column[0])) {
      throw new InputError('A correlation needs two series that vary, and one of these is constant.');
    }
    const spread = standardDeviation(column);
    return column.map((value) => (value - centre) / spread);
  });
  const r = x.reduce((sum, value, i) => sum + value * y[i], 0) / (x.length - 1);
  return clamp(r, -1, 1);
}

function ranks(values: Float64Array): Float64Array {
  const order = Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  const result = new Float64Array(values.length);
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let i = first; i < end; i++) result[order[i]] = (first + end - 1) / 2;
  }
  return result;
}

/** Spearman's rank correlation. Ties share their mean rank. */
export function rankCorrelation(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const [x, y] = completeRows([first, second]);
  return correlation(ranks(x), ranks(y));
}
