/** Points along each side of a cell, which holds a polynomial of one degree less in each variable. */
const SIDE = 6;
/** Chebyshev-Lobatto points from 0 to 1. They include the edges, so that neighbouring cells meet. */
const NODES = Array.from({ length: SIDE }, (_, k) => (1 - Math.cos((Math.PI * k) / (SIDE - 1))) / 2);

/** Turns values at the nodes into the coefficients of their polynomial (Björck and Pereyra 1970). */
function toCoefficients(values: Float64Array, first: number, stride: number): void {
  const at = (k: number): number => first + k * stride;
  for (let order = 1; order < SIDE; order++) {
    for (let k = SIDE - 1; k >= order; k--) {
      values[at(k)] = (values[at(k)] - values[at(k - 1)]) / (NODES[k] - NODES[k - order]);
    }
  }
  for (let order = SIDE - 2; order >= 0; order--) {
    for (let k = order; k < SIDE - 1; k++) values[at(k)] -= NODES[order] * values[at(k + 1)];
  }
}

/**
 * A costly, smooth function of two variables from 0 up, held as one polynomial in each unit square.
 * A square is filled when first asked for, and no answer depends on what was asked before.
 */
export class SmoothTable {
  private readonly cells: (Float64Array | undefined)[][] = [];

  constructor(private readonly exact: (x: number, y: number) => number) {}

  at(x: number, y: number): number {
    const column = x | 0;
    const row = y | 0;
    const c = this.cells[column]?.[row] ?? this.fill(column, row);
    const u = x - column;
    const v = y - row;
    let sum = 0;
    for (let k = SIDE * (SIDE - 1); k >= 0; k -= SIDE) {
      sum =
        sum * u + (c[k] + v * (c[k + 1] + v * (c[k + 2] + v * (c[k + 3] + v * (c[k + 4] + v * c[k + 5])))));
    }
    return sum;
  }

  private fill(column: number, row: number): Float64Array {
    const cell = new Float64Array(SIDE * SIDE);
    for (let i = 0; i < SIDE; i++) {
      for (let j = 0; j < SIDE; j++) cell[i * SIDE + j] = this.exact(column + NODES[i], row + NODES[j]);
      toCoefficients(cell, i * SIDE, 1);
    }
    for (let j = 0; j < SIDE; j++) toCoefficients(cell, j, SIDE);
    (this.cells[column] ??= [])[row] = cell;
    return cell;
  }
}
