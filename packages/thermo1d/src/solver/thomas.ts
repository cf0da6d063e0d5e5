/** The rows of lower[i] u[i-1] + diagonal[i] u[i] + upper[i] u[i+1]. */
export interface Tridiagonal {
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
}

/**
 * Solves a tridiagonal system by the Thomas algorithm (von Rosenberg 1969; Tobiska 1988, eqs. ).
 * `values` holds the right-hand side before, and the solution after. The diagonal is overwritten.
 */
export function solveThomas({ lower, diagonal, upper }: Tridiagonal, values: Float64Array): void {
  // The diagonal becomes 1/β, and the values γ.
  diagonal[0] = 1 / diagonal[0];
  values[0] *= diagonal[0];
  for (let row = 1; row < values.length; row++) {
    diagonal[row] = 1 / (diagonal[row] - lower[row] * upper[row - 1] * diagonal[row - 1]);
    values[row] = (values[row] - lower[row] * values[row - 1]) * diagonal[row];
  }
  for (let row = values.length - 2; row >= 0; row--) {
    values[row] -= upper[row] * diagonal[row] * values[row + 1];
  }
}
