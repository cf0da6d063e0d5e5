/** c₀ + c₁x + c₂x² + … */
export function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** The cubic that has the given value and slope at u = 0, and again at u = 1. */
export function hermite(u: number, start: number, startSlope: number, end: number, endSlope: number): number {
  const square = 3 * (end - start) - 2 * startSlope - endSlope;
  const cube = 2 * (start - end) + startSlope + endSlope;
  return start + u * (startSlope + u * (square + u * cube));
}
