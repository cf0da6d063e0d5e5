import {
  correlation,
  datesOf,
  rootMeanSquare,
  sliceSeries,
  valueOn,
  type DailySeries,
} from '@thermosphere/series';
import { addDays, CoverageError, isoDate, requireCount, type Instant } from '@thermosphere/units';
import {
  forecastFlux,
  predictionSettings,
  type FluxForecast,
  type LinearPredictionOptions,
} from './forecast.js';

/** The days whose values are predicted, both included, and how. */
export interface BacktestOptions extends LinearPredictionOptions {
  readonly from: Instant;
  readonly to: Instant;
}

/** How well a flux was predicted a number of days ahead. */
export interface ForecastSkill {
  readonly daysAhead: number;
  /** The days that had both a forecast and a value. */
  readonly count: number;
  /** The root mean square of predicted / actual − 1. */
  readonly relativeError: number;
  /** The same for persistence, which takes the last known value as its forecast. */
  readonly persistenceError: number;
  /** Between predicted and actual values. */
  readonly correlation: number;
  /** The share of actual values inside the band, which should be near 0.68. */
  readonly withinBand: number;
}

const LONGEST_BACKTEST_DAYS = 7305;

/**
 * Scores {@link forecastFlux} on the past. Each day's forecast is fitted afresh to the days up to it, and cannot
 * see later ones. Days from which no forecast can be made, for a gap, are left out. Give a series whose own
 * repairs did not look ahead.
 */
export function backtestForecast(
  series: DailySeries,
  { from, to, ...options }: BacktestOptions,
): ForecastSkill[] {
  const settings = predictionSettings(options);
  const targets = datesOf(sliceSeries(series, from, to));
  requireCount('The days of a backtest', targets.length, [2, LONGEST_BACKTEST_DAYS]);
  const forecasts = new Map<Instant, FluxForecast>();
  for (const issued of datesOf(sliceSeries(series, addDays(from, -settings.days), addDays(to, -1)))) {
    try {
      forecasts.set(issued, forecastFlux(series, { ...settings, issued }));
    } catch (error) {
      if (!(error instanceof CoverageError)) throw error;
    }
  }
  return Array.from({ length: settings.days }, (_, lead) => {
    const cases = targets.flatMap((day) => {
      const issued = addDays(day, -1 - lead);
      const [forecast, actual = NaN] = [forecasts.get(issued), valueOn(series, day)];
      if (!forecast || !(actual > 0)) return [];
      const isWithin = actual >= forecast.low.values[lead] && actual <= forecast.high.values[lead];
      return { actual, predicted: forecast.predicted.values[lead], last: valueOn(series, issued)!, isWithin };
    });
    if (cases.length < 2) {
      throw new CoverageError(
        `The series has too few values in and before ${isoDate(from)} to ${isoDate(to)} to test a forecast.`,
      );
    }
    return {
      daysAhead: lead + 1,
      count: cases.length,
      relativeError: rootMeanSquare(cases.map(({ predicted, actual }) => predicted / actual - 1)),
      persistenceError: rootMeanSquare(cases.map(({ last, actual }) => last / actual - 1)),
      correlation: correlation(
        cases.map(({ predicted }) => predicted),
        cases.map(({ actual }) => actual),
      ),
      withinBand: cases.filter(({ isWithin }) => isWithin).length / cases.length,
    };
  });
}
