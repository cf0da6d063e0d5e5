import {
  dailySeries,
  fillGaps,
  findGaps,
  fitRegression,
  mapSeries,
  requireSeries,
  sliceSeries,
  type DailySeries,
  type Regression,
} from '@thermosphere/series';
import { addDays, CoverageError, InputError, isoDate, requireCount, type Instant } from '@thermosphere/units';

/** How a flux is predicted. */
export interface LinearPredictionOptions {
  /** How many days ahead, up to five solar rotations (137). Three unless given. */
  readonly days?: number;
  /** How many past days each prediction weighs. The default, 30, reaches back one solar rotation. */
  readonly order?: number;
  /** How many past days the weights are fitted to: 730 unless given, or as many as the series has. */
  readonly trainingDays?: number;
}

/** What {@link forecastFlux} predicts, and from when. */
export interface ForecastOptions extends LinearPredictionOptions {
  /** The last day that is known. Later values are not looked at. By default, the series' last value. */
  readonly issued?: Instant;
}

/** A flux for the days after the last known one, in the unit of the series that it continues. */
export interface FluxForecast {
  /** The median of what may come. */
  readonly predicted: DailySeries;
  /** One standard deviation below and above: two outcomes in three should lie between. */
  readonly low: DailySeries;
  readonly high: DailySeries;
  readonly warnings: readonly string[];
}

const LONGEST_BRIDGED_GAP = 3;
/** Fewer days than this for each weight give a fit that follows the noise. */
const DAYS_PER_WEIGHT = 4;

export function predictionSettings({
  days = 3,
  order = 30,
  trainingDays = 730,
}: LinearPredictionOptions): Required<LinearPredictionOptions> {
  requireCount('The days of a forecast', days, [1, 137]);
  requireCount('The order of a forecast', order, [1, 137]);
  requireCount('The training days of a forecast', trainingDays, [(DAYS_PER_WEIGHT + 1) * order, 10_000]);
  return { days, order, trainingDays };
}

/** Fits x(t) = c + φ₁ x(t − 1) + … + φₚ x(t − p) (Tobiska, Bouwer and Bowman 2006, eq. 6). */
function fitWeights(past: Float64Array, order: number, issued: Instant): Regression {
  const lagged = (lag: number): Float64Array => past.subarray(order - lag, past.length - lag);
  const lags = Array.from({ length: order + 1 }, (_, lag) => lagged(lag));
  const completeRuns = lags[0].filter((_, day) =>
    lags.every((values) => Number.isFinite(values[day])),
  ).length;
  if (completeRuns < DAYS_PER_WEIGHT * order || !past.subarray(-order).every(Number.isFinite)) {
    throw new CoverageError(
      `A forecast needs ${(DAYS_PER_WEIGHT + 1) * order} days of values up to ${isoDate(issued)}, ` +
        `without a gap of over ${LONGEST_BRIDGED_GAP} days. Give a longer record, or another date.`,
    );
  }
  try {
    return fitRegression(lags.slice(1), lags[0]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The flux up to ${isoDate(issued)} is too regular to fit ${order} weights to. Give observed daily values.`,
    );
  }
}

/** Continues a sequence by the fitted recurrence. Values before its start count as zero. */
function continued(
  start: ArrayLike<number>,
  count: number,
  constant: number,
  weights: readonly number[],
): number[] {
  const values = Array.from(start);
  for (let i = 0; i < count; i++) {
    values.push(
      weights.reduce((sum, weight, lag) => sum + weight * (values[values.length - 1 - lag] ?? 0), constant),
    );
  }
  return values.slice(start.length);
}

/**
 * Forecasts a daily flux such as F10.7, S10.7 or M10.7 by linear prediction (Tobiska, Bouwer and Bowman 2006,
 * eq. 6). It predicts the logarithm, because the flux varies in proportion to its level, and so stays positive.
 */
export function forecastFlux(series: DailySeries, options: ForecastOptions = {}): FluxForecast {
  const { days, order, trainingDays } = predictionSettings(options);
  const issued =
    options.issued ?? addDays(requireSeries(series).start, series.values.findLastIndex(Number.isFinite));
  // The past is cut out before anything else is done, so that nothing below can see the future.
  const past = mapSeries(sliceSeries(series, addDays(issued, 1 - trainingDays), issued), Math.log);
  const { values } = fillGaps(past, { longestGapDays: LONGEST_BRIDGED_GAP });
  const { intercept, slopes, standardError } = fitWeights(values, order, issued);

  const logarithms = continued(values.subarray(-order), days, intercept, slopes);
  // Each day's surprise echoes through the recurrence, and the variances of the echoes add.
  let variance = 0;
  const spread = [1, ...continued([1], days - 1, 0, slopes)].map((echo) =>
    Math.sqrt((variance += (echo * standardError) ** 2)),
  );
  const [low, predicted, high] = [-1, 0, 1].map((sigmas) =>
    dailySeries(
      addDays(issued, 1),
      logarithms.map((logarithm, day) => Math.exp(logarithm + sigmas * spread[day])),
    ),
  );
  if (!(spread[days - 1] < 1) || findGaps(high).length > 0) {
    throw new InputError(
      `The flux before ${isoDate(issued)} is too erratic to forecast for ${days} days. Check it for fill values.`,
    );
  }
  const bridged = past.values.subarray(-order).filter(Number.isNaN).length;
  const warnings =
    bridged > 0 ? [`The forecast interpolates ${bridged} missing day(s) among the last ${order}.`] : [];
  return { predicted, low, high, warnings };
}
