import { forecastFigure } from '@thermosphere/node';
import { datesOf, lastDate, mapSeries, valueOn, type DailySeries } from '@thermosphere/series';
import {
  backtestForecast,
  describeSpan,
  driverWarnings,
  forecastFlux,
  INDICES,
  spanToJson,
  type DriverSpan,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import { addDays, CoverageError, inContext, isoDate, type Instant } from '@thermosphere/units';
import type { Output, Table } from '../../output/output.js';
import { asObjects } from './table.js';

const FLUXES = ['f107', 's10', 'm10'] as const;
type Flux = (typeof FLUXES)[number];

/** The days before a forecast that it weighs, and so whose sources and repairs are reported. */
const RECENT_DAYS = 30;
const PLOTTED_DAYS = 81;

const rounded = (value: number, digits: number): number => +value.toFixed(digits);

/** Works on F10.7, and on S10.7 and M10.7 as far as they are on record. One that cannot be done is left out with a warning. */
function forEachFlux<T>(
  records: SpaceWeather,
  time: Instant,
  warnings: string[],
  work: (flux: Flux) => T,
): T[] {
  return FLUXES.filter((flux) => flux === 'f107' || records.has(flux, time)).flatMap((flux) => {
    try {
      return [inContext(INDICES[flux].label, () => work(flux))];
    } catch (error) {
      if (flux === 'f107' || !(error instanceof CoverageError)) throw error;
      warnings.push(error.message);
      return [];
    }
  });
}

async function print(
  name: string,
  table: Table,
  spans: DriverSpan[],
  warnings: string[],
  output: Output,
): Promise<void> {
  output.warn(...warnings);
  await output.result({
    json: { formatVersion: 1, [name]: asObjects(table), drivers: spans.map(spanToJson), warnings },
    table,
  });
  output.note('Predicted from:', ...spans.map((span) => `  ${describeSpan(span)}`));
}

/** `indices --forecast`: the days after `to`, or after the last observation, each with a band of one standard deviation. */
export async function printForecast(
  records: SpaceWeather,
  { from, to, days }: { from?: Instant; to?: Instant; days: number },
  output: Output,
): Promise<void> {
  const lastObserved = lastDate(records.daily('f107'));
  const issued = to ?? lastObserved;
  if (issued > lastObserved) {
    throw new CoverageError(
      `F10.7 is observed only until ${isoDate(lastObserved)}. Leave out the dates to forecast from that day.`,
    );
  }
  const warnings: string[] = [];
  const forecasts = forEachFlux(records, issued, warnings, (flux) => {
    const past = records.daily(flux);
    return { flux, name: INDICES[flux].label, past, forecast: forecastFlux(past, { issued, days }) };
  });
  const spans = records.spans(
    forecasts.map(({ flux }) => flux),
    addDays(issued, 1 - RECENT_DAYS),
    (addDays(issued, 1) - 1) as Instant,
  );
  warnings.push(
    ...driverWarnings(spans),
    ...forecasts.flatMap(({ name, forecast }) => forecast.warnings.map((text) => `${name}: ${text}`)),
  );
  const series = forecasts.flatMap(({ forecast: { predicted, low, high } }) => [predicted, low, high]);
  const table = {
    columns: ['date', ...forecasts.flatMap(({ flux }) => [flux, `${flux}_low`, `${flux}_high`])],
    rows: datesOf(series[0]).map((date) => [
      isoDate(date),
      ...series.map((each) => rounded(valueOn(each, date)!, 1)),
    ]),
  };
  await print('forecast', table, spans, warnings, output);
  const plotFrom = from !== undefined && from < issued ? from : addDays(issued, -PLOTTED_DAYS);
  output.plot(() => forecastFigure(forecasts, plotFrom), [...spans.map(describeSpan), ...warnings]);
}

/** A flux with gaps in place of its repaired days, whose values were interpolated towards the future. */
function asObserved(records: SpaceWeather, flux: Flux): DailySeries {
  const series = records.daily(flux);
  const observed = records
    .spans([flux], series.start, addDays(lastDate(series), 1))
    .filter(({ kind }) => kind === 'observed');
  return mapSeries(series, (value, day) => {
    const noon = addDays(series.start, day + 0.5);
    return observed.some(({ from, to }) => from <= noon && noon < to) ? value : NaN;
  });
}

/** `indices --forecast --backtest`: how well the days from `from` to `to` would have been predicted. */
export async function printBacktest(
  records: SpaceWeather,
  options: { from: Instant; to: Instant; days: number },
  output: Output,
): Promise<void> {
  const warnings: string[] = [];
  const results = forEachFlux(records, options.to, warnings, (flux) => ({
    flux,
    skills: backtestForecast(asObserved(records, flux), options),
  }));
  const table = {
    columns: [
      'index',
      'days_ahead',
      'count',
      'error_percent',
      'persistence_error_percent',
      'correlation',
      'within_band_percent',
    ],
    rows: results.flatMap(({ flux, skills }) =>
      skills.map(({ daysAhead, count, relativeError, persistenceError, correlation, withinBand }) => [
        flux,
        daysAhead,
        count,
        rounded(100 * relativeError, 2),
        rounded(100 * persistenceError, 2),
        rounded(correlation, 3),
        rounded(100 * withinBand, 1),
      ]),
    ),
  };
  const spans = records
    .spans(
      results.map(({ flux }) => flux),
      options.from,
      options.to,
    )
    .filter(({ kind }) => kind === 'observed');
  await print('backtest', table, spans, warnings, output);
}
