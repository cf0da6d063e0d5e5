/** The lowest and highest of some values, leaving out gaps. */
export function extremes(values: ArrayLike<number>): [lowest: number, highest: number] {
  const present = Array.from(values).filter(Number.isFinite);
  return [present.reduce((a, b) => Math.min(a, b)), present.reduce((a, b) => Math.max(a, b))];
}

/** Such as `871 to 1272`. */
export const rangeText = (values: ArrayLike<number>, decimals = 0): string =>
  extremes(values)
    .map((value) => value.toFixed(decimals))
    .join(' to ');

/** The values from one to another, both included. */
export const steps = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) => first + index * step);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The item with the highest score. */
export const highestBy = <T>(items: readonly T[], score: (item: T) => number): T =>
  items.reduce((best, item) => (score(item) > score(best) ? item : best));
