// The least squares behind a fitted Cd·A/m: the falls of a model against those of an arc of observations.
import { fitLine, standardDeviation } from '@thermosphere/series';
import { describeDates } from '@thermosphere/space-weather';
import { ConvergenceError, InputError } from '@thermosphere/units';
import { TYPICAL_BALLISTIC_COEFFICIENT } from './ballistic.js';
import type { Observation } from './observations.js';

const MOST_ITERATIONS = 40;
const TOLERANCE = 1e-3;
/** In m²/kg. */
const COEFFICIENTS = [1e-6, 100] as const;
const QUARTERS = 4;

/** The fall since the first observation, at each one. */
function accumulated(falls: readonly number[]): number[] {
  let total = 0;
  return [0, ...falls.map((fall) => (total += fall))];
}

/** The least-squares factor on a model's falls, with the starting size as the other unknown. */
export function fitFalls(
  arc: readonly Observation[],
  falls: readonly number[],
): { factor: number; residuals: number[] } {
  const fallen = accumulated(falls);
  if (!(fallen.at(-1)! > 0)) return { factor: NaN, residuals: [] };
  const { intercept, slope } = fitLine(
    fallen,
    arc.map(({ semiMajorAxis }) => semiMajorAxis),
  );
  return {
    factor: -slope,
    residuals: arc.map(({ semiMajorAxis }, k) => semiMajorAxis - intercept - slope * fallen[k]),
  };
}

/**
 * Finds the coefficient whose falls need no factor. Between close sets the fall is in proportion to it,
 * and two rounds do; across a long gap it grows faster, so the rounds are kept within a bracket.
 */
export function solveCoefficient(
  arc: readonly Observation[],
  fallsFor: (coefficient: number) => number[],
): { coefficient: number; falls: number[] } {
  let [low, high]: number[] = [...COEFFICIENTS];
  let coefficient: number = TYPICAL_BALLISTIC_COEFFICIENT;
  for (let round = 0; round < MOST_ITERATIONS; round++) {
    const falls = fallsFor(coefficient);
    const { factor } = fitFalls(arc, falls);
    const next = coefficient * factor;
    if (!(next > COEFFICIENTS[0] && (round === 0 || next < COEFFICIENTS[1]))) break;
    if (Math.abs(factor - 1) < TOLERANCE) return { coefficient: next, falls };
    if (high / low < 1 + TOLERANCE) return { coefficient, falls };
    if (factor > 1) low = coefficient;
    else high = coefficient;
    const isBracketed = low > COEFFICIENTS[0] && high < COEFFICIENTS[1];
    coefficient = next <= low || next >= high || (isBracketed && round >= 3) ? Math.sqrt(low * high) : next;
    if (round === MOST_ITERATIONS - 1)
      throw new ConvergenceError('The ballistic coefficient does not settle. Try another span.');
  }
  throw new InputError(
    `The element sets of ${describeDates(arc[0].time, arc.at(-1)!.time)} show no decay that drag could cause. ` +
      'The orbit may be held by thrust, or too high. Take a longer span, or give a mass and an area.',
  );
}

/** The standard deviation of the factors that the quarters of an arc give by themselves. */
export function quarterScatter(arc: readonly Observation[], falls: readonly number[]): number | null {
  const size = Math.floor(falls.length / QUARTERS);
  if (size < 2) return null;
  const factors = Array.from({ length: QUARTERS }, (_, quarter) => {
    const first = quarter * size;
    return fitFalls(arc.slice(first, first + size + 1), falls.slice(first, first + size)).factor;
  });
  return factors.every(Number.isFinite) ? standardDeviation(factors) : null;
}
