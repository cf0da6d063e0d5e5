// Prepares a history for a fit: which sets to use, and how far a model lets the orbit fall between them.
import { days, elapsed, inDays, km, MS_PER_DAY, type Instant, type Metres } from '@thermosphere/units';
import type { ElementSet } from '../element-sets/element-set.js';
import { sgp4SemiMajorAxis, stateOfSet } from '../element-sets/sgp4.js';
import { toMeanElements } from '../conversion/convert.js';
import type { MeanElements } from '../orbit.js';
import { predictLifetime } from '../predict-lifetime.js';
import type { LifetimeOptions } from '../prediction.js';

/** One element set, as a fit uses it. */
export interface Observation {
  readonly time: Instant;
  /** SGP4's own mean value. It is smoother than ours of the same set, and only its changes count. */
  readonly semiMajorAxis: Metres;
  readonly orbit: MeanElements;
}

/** All that a run needs but its start and end. */
export type Physics = Omit<LifetimeOptions, 'orbit' | 'maxDays' | 'at' | 'historyInterval'>;

export const MOST_OBSERVATIONS = 400;
export const LONGEST_DEFAULT_FIT_DAYS = 730;
const FEWEST_DEFAULT_SETS = 10;
const SCALE_HEIGHT = km(40);

/**
 * The sets that look about as far back as re-entry lies ahead, so that the model's error is averaged over
 * a like span. In an exponential atmosphere the orbit was then about a scale height higher, and its
 * eccentricity √2 times as large (King-Hele 1964).
 */
export function recentSets(history: readonly ElementSet[]): ElementSet[] {
  const last = history.at(-1)!;
  const size = sgp4SemiMajorAxis(last);
  const highest = size + SCALE_HEIGHT + (Math.SQRT2 - 1) * size * last.eccentricity;
  const isOld = (set: ElementSet): boolean =>
    last.epoch - set.epoch > LONGEST_DEFAULT_FIT_DAYS * MS_PER_DAY || sgp4SemiMajorAxis(set) > highest;
  // Two in a row, so that one wild set does not end the span.
  const newestOld = history.findLastIndex(
    (set, index) => isOld(set) && (index === 0 || isOld(history[index - 1])),
  );
  const start = Math.min(newestOld + 1, Math.max(0, history.length - FEWEST_DEFAULT_SETS));
  const recent = history
    .slice(start)
    .filter((set) => last.epoch - set.epoch <= LONGEST_DEFAULT_FIT_DAYS * MS_PER_DAY);
  return recent.length >= 2 ? recent : history.slice(-2);
}

/** At most about `count` of the sets, spread evenly in time, and always the last. */
export function thinned(sets: readonly ElementSet[], count: number): ElementSet[] {
  const spacing = (sets.at(-1)!.epoch - sets[0].epoch) / count;
  const kept: ElementSet[] = [];
  for (const set of sets.toReversed()) {
    if (kept.length === 0 || kept.at(-1)!.epoch - set.epoch >= spacing) kept.push(set);
  }
  return kept.reverse();
}

export const observationOf = (set: ElementSet): Observation => ({
  time: set.epoch,
  semiMajorAxis: sgp4SemiMajorAxis(set),
  orbit: toMeanElements(stateOfSet(set)),
});

/** How far the semi-major axis falls in a model, m. An orbit that re-enters first goes on at its mean rate. */
export function modelledFall(orbit: MeanElements, until: Instant, physics: Physics): number {
  const span = elapsed(orbit.epoch, until);
  const { final, lifetime } = predictLifetime({
    ...physics,
    orbit,
    maxDays: inDays(span),
    historyInterval: days(1e6),
  });
  return (orbit.semiMajorAxis - final.semiMajorAxis) * (lifetime ? span / lifetime : 1);
}

/** The fall from each observation to the next, each from the orbit as it was observed. */
export const modelledFalls = (observations: readonly Observation[], physics: Physics): number[] =>
  observations.slice(1).map(({ time }, index) => modelledFall(observations[index].orbit, time, physics));

/** The fall from each observation to the next, m. */
export const observedFalls = (observations: readonly Observation[]): number[] =>
  observations.slice(1).map(({ semiMajorAxis }, index) => observations[index].semiMajorAxis - semiMajorAxis);
