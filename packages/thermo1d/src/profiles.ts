/**
 * A number of profiles of one length, all zero. They share one buffer, since allocating each by itself
 * would cost a tenth of a whole solve.
 */
export function profiles(count: number, levels: number): Float64Array[] {
  const buffer = new ArrayBuffer(count * levels * Float64Array.BYTES_PER_ELEMENT);
  const views = [];
  for (let index = 0; index < count; index++) {
    views.push(new Float64Array(buffer, index * levels * Float64Array.BYTES_PER_ELEMENT, levels));
  }
  return views;
}

/** The integral of a profile over the grid, by trapezoids. */
export function integrate(profile: Float64Array, spacing: number): number {
  let sum = (profile[0] + profile[profile.length - 1]) / 2;
  for (let level = 1; level < profile.length - 1; level++) sum += profile[level];
  return sum * spacing;
}
