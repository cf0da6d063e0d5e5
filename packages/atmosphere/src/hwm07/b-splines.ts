/**
 * Evaluates the B-splines of a degree by the Cox-de Boor rule. `values[j]` becomes the spline that starts at
 * knot j. `values` is as long as `knots`, and x lies before the last knot.
 */
export function bSplines(knots: readonly number[], degree: number, x: number, values: Float64Array): void {
  let span = 0;
  while (span < knots.length - 2 && knots[span + 1] <= x) span++;
  values.fill(0);
  values[span] = 1;
  for (let p = 1; p <= degree; p++) {
    for (let j = Math.max(0, span - p); j <= span && j + p + 1 < knots.length; j++) {
      const rise = knots[j + p] - knots[j];
      const fall = knots[j + p + 1] - knots[j + 1];
      const rising = rise > 0 ? ((x - knots[j]) / rise) * values[j] : 0;
      const falling = fall > 0 ? ((knots[j + p + 1] - x) / fall) * values[j + 1] : 0;
      values[j] = rising + falling;
    }
  }
}
