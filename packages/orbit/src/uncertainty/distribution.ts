import { percentiles } from '@thermosphere/series';
import {
  requirePositive,
  requireWithin,
  seconds,
  type Instant,
  type Metres,
  type Seconds,
} from '@thermosphere/units';

/** One run with drawn inputs. */
export interface LifetimeSample {
  /** What multiplied the area-to-mass ratio. */
  readonly ballisticFactor: number;
  /** What multiplied the density. */
  readonly densityFactor: number;
  /** Whether it met predicted or reference solar cycles, which were varied, rather than only observed or constant drivers. */
  readonly cyclesVaried: boolean;
  /** `null` if it outlasts the run. */
  readonly lifetime: Seconds | null;
  /** @internal The mean altitude at 41 times of the run, which `fanFigure` draws. Only the first 2,000 samples have it. */
  readonly altitudes?: readonly Metres[];
}

/** A probability estimated from samples. */
export interface SampledProbability {
  /** The share of the samples, or `null` if some stopped too soon to tell. */
  readonly estimate: number | null;
  /** Its 95% confidence interval (Wilson 1927), widened to allow the undecided samples either outcome. */
  readonly low: number;
  readonly high: number;
}

/** The lifetimes of many samples. Those that outlast the run count as longer than all the others. */
export interface LifetimeDistribution {
  readonly epoch: Instant;
  /** The length of each run. */
  readonly span: Seconds;
  readonly samples: readonly LifetimeSample[];
  /** The lifetime that a percentage of the samples fall short of, or `null` if that is beyond the run. */
  percentile(percent: number): Seconds | null;
  /** The chance of re-entry within a time of the epoch, such as `years(25)`. */
  probabilityWithin(limit: Seconds): SampledProbability;
}

const Z_95 = 1.959964;

function wilsonBound(hits: number, count: number, side: -1 | 1): number {
  if (hits === (side < 0 ? 0 : count)) return hits / count;
  const halfWidth = Z_95 * Math.sqrt((hits * (count - hits)) / count + Z_95 ** 2 / 4);
  return (hits + Z_95 ** 2 / 2 + side * halfWidth) / (count + Z_95 ** 2);
}

export function lifetimeDistribution(
  epoch: Instant,
  span: Seconds,
  samples: readonly LifetimeSample[],
): LifetimeDistribution {
  const count = samples.length;
  const ended = samples.flatMap(({ lifetime }) => lifetime ?? []);
  const ranked = samples.map(({ lifetime }) => lifetime ?? Number.MAX_VALUE);
  return {
    epoch,
    span,
    samples,
    percentile(percent) {
      const rank = (requireWithin('A percentile', percent, [0, 100]) / 100) * (count - 1);
      return Math.ceil(rank) < ended.length ? seconds(percentiles(ranked, [percent])[0]) : null;
    },
    probabilityWithin(limit) {
      const hits = ended.filter((lifetime) => lifetime <= limit).length;
      const undecided = requirePositive('limit', limit) > span ? count - ended.length : 0;
      return {
        estimate: undecided > 0 ? null : hits / count,
        low: wilsonBound(hits, count, -1),
        high: wilsonBound(hits + undecided, count, 1),
      };
    },
  };
}
