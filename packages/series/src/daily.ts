import {
  addDays,
  dayNumber,
  fromDayNumber,
  InputError,
  isoDate,
  requireFinite,
  requireTime,
  type Instant,
} from '@thermosphere/units';

/** One value for each UTC day in a row. A day without a value is a gap, held as NaN. */
export interface DailySeries {
  /** The midnight that starts the first day. */
  readonly start: Instant;
  readonly values: Float64Array;
}

/** A run of days without a value. */
export interface SeriesGap {
  /** The midnight that starts the first missing day. */
  readonly start: Instant;
  readonly days: number;
}

/** A thousand years, in days. */
const LONGEST_SERIES = 365_250;

/** Returns a daily series, and refuses anything else, such as a bare list of values. */
export function requireSeries(series: DailySeries): DailySeries {
  if (typeof series?.start === 'number' && series.values?.length >= 0) return series;
  throw new InputError('A daily series has a start and values. Make one with dailySeries(start, values).');
}

function emptySeries(firstDay: number, length: number): DailySeries {
  if (!(length <= LONGEST_SERIES)) {
    throw new InputError(`A daily series may span 1000 years, not ${length} days. Check the dates.`);
  }
  return { start: fromDayNumber(firstDay), values: new Float64Array(Math.max(0, length)).fill(NaN) };
}

/** A series of consecutive days from the one that holds `start`. NaN, `null` and `undefined` are gaps. */
export function dailySeries(start: Instant, values: ArrayLike<number | null | undefined>): DailySeries {
  const series = emptySeries(dayNumber(requireFinite('The start of a series', start)), values.length);
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) series.values[i] = values[i]!;
  return series;
}

/** The mean of each UTC day's samples, which may come in any order. Days without a sample are gaps. */
export function dailyMeans(times: ArrayLike<number>, values: ArrayLike<number>): DailySeries {
  if (times.length !== values.length || times.length === 0) {
    throw new InputError(
      `A series needs a value for each time, and at least one: got ${times.length} times and ${values.length} values.`,
    );
  }
  const days = Float64Array.from(times, (time) => dayNumber(requireFinite('A time', time) as Instant));
  const first = days.reduce((a, b) => Math.min(a, b));
  const series = emptySeries(first, days.reduce((a, b) => Math.max(a, b)) - first + 1);
  const counts = new Uint32Array(series.values.length);
  days.forEach((day, sample) => {
    if (!Number.isFinite(values[sample])) return;
    const i = day - first;
    series.values[i] = counts[i]++ === 0 ? values[sample] : series.values[i] + values[sample];
  });
  return mapSeries(series, (sum, i) => sum / counts[i]);
}

/** The midnight that starts each day of a series. */
export const datesOf = (series: DailySeries): Instant[] =>
  Array.from(requireSeries(series).values, (_, i) => addDays(series.start, i));

/** The midnight that starts the last day of a series. */
export const lastDate = ({ start, values }: DailySeries): Instant => addDays(start, values.length - 1);

/** The value for the day that holds a moment, or `undefined` in a gap or outside the series. */
export function valueOn(series: DailySeries, time: Instant): number | undefined {
  const { start, values } = requireSeries(series);
  const value: number | undefined = values[dayNumber(requireTime('time', time)) - dayNumber(start)];
  return Number.isNaN(value) ? undefined : value;
}

/** The days from one date to another, both included. Days outside the series become gaps. */
export function sliceSeries(series: DailySeries, from: Instant, to: Instant): DailySeries {
  if (dayNumber(requireFinite('The last date', to)) < dayNumber(requireFinite('The first date', from))) {
    throw new InputError(`The last date, ${isoDate(to)}, comes before the first, ${isoDate(from)}.`);
  }
  const slice = emptySeries(dayNumber(from), dayNumber(to) - dayNumber(from) + 1);
  const offset = dayNumber(from) - dayNumber(requireSeries(series).start);
  for (let i = 0; i < slice.values.length; i++) slice.values[i] = series.values[i + offset] ?? NaN;
  return slice;
}

/** Applies a function to each value. Gaps stay gaps, and a result that is not finite becomes one. */
export function mapSeries(
  series: DailySeries,
  change: (value: number, index: number) => number,
): DailySeries {
  const values = requireSeries(series).values.map((value, i) =>
    Number.isNaN(value) ? NaN : change(value, i),
  );
  return dailySeries(series.start, values);
}

/** Several series cut to the days that all of them span, so that equal indices are equal days. */
export function alignSeries(...all: readonly DailySeries[]): DailySeries[] {
  const from = Math.max(...all.map((series) => requireSeries(series).start)) as Instant;
  const to = Math.min(...all.map(lastDate)) as Instant;
  if (from <= to) return all.map((series) => sliceSeries(series, from, to));
  const spans = all.map((series) => `${isoDate(series.start)} to ${isoDate(lastDate(series))}`);
  throw new InputError(`The series have no day in common: they span ${spans.join(' and ')}.`);
}

/** Every run of days without a value, in order. */
export function findGaps(series: DailySeries): SeriesGap[] {
  const { start, values } = requireSeries(series);
  const gaps: SeriesGap[] = [];
  for (let i = 0; i < values.length; i++) {
    const first = i;
    while (Number.isNaN(values[i])) i++;
    if (i > first) gaps.push({ start: addDays(start, first), days: i - first });
  }
  return gaps;
}

/** How far {@link fillGaps} goes. */
export interface FillGapsOptions {
  /** Longer gaps are left open. By default there is no limit. */
  readonly longestGapDays?: number;
  /** Whether a gap at either end stays open (the default), or takes the nearest value. */
  readonly ends?: 'open' | 'hold';
}

/** Bridges gaps with straight lines. */
export function fillGaps(
  series: DailySeries,
  { longestGapDays = Infinity, ends = 'open' }: FillGapsOptions = {},
): DailySeries {
  const values = requireSeries(series).values.slice();
  for (const { start, days } of findGaps(series)) {
    const first = dayNumber(start) - dayNumber(series.start);
    const isAtEnd = first === 0 || first + days === values.length;
    if (days > longestGapDays || (isAtEnd && ends === 'open')) continue;
    const before = values[first - 1] ?? values[first + days];
    const after = values[first + days] ?? before;
    for (let i = 0; i < days; i++) values[first + i] = before + ((after - before) * (i + 1)) / (days + 1);
  }
  return { start: series.start, values };
}

/** Refuses a series with gaps, on behalf of a method that cannot bridge them. */
export function requireNoGaps(method: string, series: DailySeries): void {
  if (requireSeries(series).values.length === 0)
    throw new InputError(`${method} needs a series with at least one day.`);
  const [gap] = findGaps(series);
  if (!gap) return;
  throw new InputError(
    `${method} needs a series without gaps, but ${gap.days} day(s) from ${isoDate(gap.start)} have no value. ` +
      'Bridge them with fillGaps, or choose other dates.',
  );
}
