/** The nodes and weights of a rule for integrating from -1 to 1. */
export interface QuadratureRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** Newton's method doubles the digits of a root at each pass, from a start that has two. */
const NEWTON_PASSES = 6;

/** The Gauss-Legendre rule of so many points (Abramowitz and Stegun 1964, eq. 25.4.29). */
export function gaussLegendre(count: number): QuadratureRule {
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let root = 0; root < count; root++) {
    let x = -Math.cos((Math.PI * (root + 0.75)) / (count + 0.5));
    let slope = 0;
    for (let pass = 0; pass < NEWTON_PASSES; pass++) {
      let legendre = 1;
      let previous = 0;
      for (let degree = 1; degree <= count; degree++) {
        const next = ((2 * degree - 1) * x * legendre - (degree - 1) * previous) / degree;
        previous = legendre;
        legendre = next;
      }
      slope = (count * (x * legendre - previous)) / (x * x - 1);
      x -= legendre / slope;
    }
    nodes.push(x);
    weights.push(2 / ((1 - x * x) * slope * slope));
  }
  return { nodes, weights };
}

/** The integral of a smooth function from one limit to another. */
export function integrate(rule: QuadratureRule, f: (x: number) => number, from: number, to: number): number {
  const middle = (from + to) / 2;
  const halfWidth = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < rule.nodes.length; i++) sum += rule.weights[i] * f(middle + halfWidth * rule.nodes[i]);
  return sum * halfWidth;
}
