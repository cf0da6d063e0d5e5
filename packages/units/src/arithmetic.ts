/** A value held between two limits. */
export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(Math.max(value, lowest), highest);

/** The value that lies a share of the way from one to another. */
export const mix = (from: number, to: number, share: number): number => from + share * (to - from);

/** The place of the later of the two rising keys that a key lies between. Beyond the ends, it is that of the nearest pair. */
export function intervalEnd(keys: ArrayLike<number>, key: number): number {
  let low = 0;
  let high = keys.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle;
    else high = middle;
  }
  return high;
}

/** A table's value at a key: linear between its rising keys, and constant beyond them. */
export function interpolate(keys: ArrayLike<number>, values: ArrayLike<number>, key: number): number {
  const end = intervalEnd(keys, key);
  if (end === 0 || keys[end] === keys[end - 1]) return values[end];
  const share = (key - keys[end - 1]) / (keys[end] - keys[end - 1]);
  return mix(values[end - 1], values[end], clamp(share, 0, 1));
}
