import { InputError, requireCount, requireOneOf, requireWithin } from '@thermosphere/units';
import { mapSeries, requireNoGaps, requireSeries, type DailySeries } from '../daily.js';
import { fitLine } from './regression.js';

const LONGEST_WINDOW_DAYS = 10_000;

const sinc = (u: number): number => (u === 0 ? 1 : Math.sin(Math.PI * u) / (Math.PI * u));

/** An index reflected about the first and last of `length` values, as often as it takes. */
function mirrored(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  const period = Math.max(1, 2 * (length - 1));
  const phase = Math.abs(index) % period;
  return phase < length ? phase : period - phase;
}

/**
 * Removes variations faster than a cutoff period, at which half the amplitude passes. It stands in for the
 * filter of Tobiska (1988, section 4.2.2), whose weights were not printed: these are Lanczos's,
 * sinc(2k/P) sinc(k/2P) for |k| ≤ 2P days, scaled to sum to 1. The ends are mirrored. Gaps are refused.
 */
export function lowPass(series: DailySeries, { cutoffDays }: { readonly cutoffDays: number }): DailySeries {
  requireWithin('The cutoff period', cutoffDays, [2, LONGEST_WINDOW_DAYS], 'days');
  requireNoGaps('The low-pass filter', series);
  const { values } = series;
  const reach = Math.floor(2 * cutoffDays);
  const weights = Float64Array.from(
    { length: 2 * reach + 1 },
    (_, i) => sinc((2 * (i - reach)) / cutoffDays) * sinc((i - reach) / (2 * cutoffDays)),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return mapSeries(series, (_, day) => {
    let sum = 0;
    for (let k = -reach; k <= reach; k++)
      sum += weights[k + reach] * values[mirrored(day + k, values.length)];
    return sum / total;
  });
}

/** The window of a {@link runningMean}. */
export interface RunningMeanOptions {
  /** The length of the window, which must be odd if it is centred. */
  readonly windowDays: number;
  /** Whether the window is centred on each day (the default), or ends with it. */
  readonly align?: 'centred' | 'trailing';
  /** A window with fewer values gives a gap. The default is half the window, rounded up. */
  readonly fewestDays?: number;
}

/** The mean of the values in a moving window. Gaps, and days beyond the ends, are left out of each mean. */
export function runningMean(series: DailySeries, options: RunningMeanOptions): DailySeries {
  const { windowDays, align = 'centred', fewestDays = Math.ceil(windowDays / 2) } = options;
  requireCount('The window, in days,', windowDays, [1, LONGEST_WINDOW_DAYS]);
  requireCount('The fewest days in a window', fewestDays, [1, windowDays]);
  const isCentred = requireOneOf('alignment', align, ['centred', 'trailing']) === 'centred';
  if (isCentred && windowDays % 2 === 0) {
    throw new InputError(`A centred window needs an odd number of days, not ${windowDays}.`);
  }
  const { start, values } = requireSeries(series);
  const ahead = isCentred ? (windowDays - 1) / 2 : 0;
  // Each window is summed afresh: a sliding sum would carry the rounding of a large value past its window.
  const means = values.map((_, day) => {
    let sum = 0;
    let count = 0;
    const last = Math.min(values.length - 1, day + ahead);
    for (let i = Math.max(0, day + ahead - windowDays + 1); i <= last; i++) {
      if (Number.isNaN(values[i])) continue;
      sum += values[i];
      count++;
    }
    return count >= fewestDays ? sum / count : NaN;
  });
  return { start, values: means };
}

/** What is left of a series when its least-squares straight line is taken away. Gaps stay gaps. */
export function detrend(series: DailySeries): DailySeries {
  const { intercept, slope } = fitLine(Array.from(requireSeries(series).values.keys()), series.values);
  return mapSeries(series, (value, day) => value - intercept - slope * day);
}
