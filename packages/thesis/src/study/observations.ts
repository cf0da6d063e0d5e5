import { nrlmsise00, type Atmosphere } from '@thermosphere/atmosphere';
import { fillGaps, findGaps, lowPass, mapSeries, type DailySeries } from '@thermosphere/series';
import {
  INDICES,
  mergeSpans,
  type DriverSpan,
  type IndexName,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import { addDays, CoverageError, yearOf } from '@thermosphere/units';
import { during, widened, type Period } from './periods.js';

/** A figure needs a record that was not given. The message says which. */
export class MissingRecord extends CoverageError {}

/** A record is worth drawing if it has this share of a period's days. */
const LEAST_COVERAGE = 0.9;
/** A record can drive a model if it has no longer gap than Appendix B has. */
const LONGEST_GAP_DAYS = 9;

export function missing(index: IndexName, [from, to]: Period): never {
  const { label, heldBy } = INDICES[index];
  throw new MissingRecord(
    `It needs a record of ${label} for ${yearOf(from)} to ${yearOf(to)}, such as ${heldBy}.`,
  );
}

/** The records among some space weather. A forecast or a scenario is never taken for an observation. */
export class Observations {
  private readonly used: DriverSpan[] = [];

  constructor(private readonly weather?: SpaceWeather) {}

  /** Where the values that were handed out came from. */
  get sources(): DriverSpan[] {
    return mergeSpans(this.used);
  }

  /** An index through a period, if the records hold enough of it to draw. */
  find(index: IndexName, period: Period): DailySeries | undefined {
    const record = this.recordOf(index, period);
    if (!record) return undefined;
    const { values } = record.series;
    if (values.filter(Number.isFinite).length < LEAST_COVERAGE * values.length) return undefined;
    this.used.push(...record.spans);
    return record.series;
  }

  need(index: IndexName, period: Period): DailySeries {
    return this.find(index, period) ?? missing(index, period);
  }

  /** An index on every day of a period, with short gaps bridged. */
  complete(index: IndexName, period: Period): DailySeries | undefined {
    const series = this.find(index, period);
    const bridged = series && fillGaps(series, { longestGapDays: LONGEST_GAP_DAYS, ends: 'hold' });
    return bridged && findGaps(bridged).length === 0 ? bridged : undefined;
  }

  /** An index without its variations faster than a cutoff. The filter reaches beyond the period if the record does. */
  filtered(index: IndexName, period: Period, cutoffDays: number): DailySeries | undefined {
    const series = this.complete(index, widened(period, 2 * cutoffDays)) ?? this.complete(index, period);
    return series && during(lowPass(series, { cutoffDays }), period);
  }

  /** The records, if they hold some indices on every day of a period. */
  covering(indices: readonly IndexName[], period: Period): SpaceWeather | undefined {
    const isWhole = (index: IndexName): boolean =>
      this.find(index, period)?.values.every(Number.isFinite) ?? false;
    return indices.every(isWhole) ? this.weather : undefined;
  }

  /** NRLMSISE-00 on the daily Ap, as MSIS-83 was run, if the records can drive it through a period. */
  msis(period: Period): Atmosphere | undefined {
    const weather = this.covering(['f107', 'f107a', 'ap'], widened(period, 1));
    return weather && nrlmsise00(weather, { apMode: 'daily' });
  }

  private recordOf(
    index: IndexName,
    [from, to]: Period,
  ): { series: DailySeries; spans: DriverSpan[] } | undefined {
    if (!this.weather) return undefined;
    const spans = this.weather
      .spans([index], from, addDays(to, 0.5))
      .filter(({ kind }) => kind === 'observed' || kind === 'derived');
    const isRecorded = (time: number): boolean => spans.some((span) => span.from <= time && time < span.to);
    const all = this.weather.daily(index, from, to);
    return { series: mapSeries(all, (value, day) => (isRecorded(addDays(from, day)) ? value : NaN)), spans };
  }
}
