import { indicesFigure, loadDrivers } from '@thermosphere/node';
import {
  chainSpaceWeather,
  deriveIndices,
  describeSpan,
  driverWarnings,
  spanToJson,
  withoutStandIns,
} from '@thermosphere/space-weather';
import { addDays, dayNumber, fromDayNumber, InputError, isoDate, type Instant } from '@thermosphere/units';
import type { Run } from '../../command.js';
import { driverRequest } from '../../drivers/request.js';
import { runForecast } from './forecast.js';
import { printStorms } from './storms.js';
import { asObjects, gapWarnings, indexTable } from './table.js';

const ROWS_IN_A_DAY = { '1d': 1, '3h': 8, '1h': 24 };
const MOST_ROWS = 200_000;

export const run: Run = async (flags, output) => {
  if (flags.has('forecast') || flags.has('backtest')) return runForecast(flags, output);
  if (flags.has('storms')) flags.refuse(['step', 'derive'], 'with --storms');
  else flags.refuse(['storm-rule'], 'without --storms');
  if (flags.has('derive')) flags.refuse(['scenario', 'storm', 'f107', 'ap', 'dtc'], 'with --derive');
  const start = fromDayNumber(dayNumber(flags.time('from') ?? flags.missing('from')));
  const to = flags.time('to') ?? start;
  if (to < start) throw new InputError(`--to, ${isoDate(to)}, comes before --from, ${isoDate(start)}.`);
  const end = fromDayNumber(dayNumber(to) + 1);
  const last = (end - 1) as Instant;
  const perDay = ROWS_IN_A_DAY[flags.choice('step', ['1d', '3h', '1h']) ?? '1d'];
  const count = (dayNumber(end) - dayNumber(start)) * perDay;
  if (count > MOST_ROWS)
    throw new InputError(`That is ${count} rows, and the limit is ${MOST_ROWS}. Take a shorter span.`);

  const request = driverRequest(flags, start);
  // A burst was observed, so the table shows it, though no model should be driven by it.
  const {
    weather: drivers,
    records,
    warnings,
  } = await loadDrivers({ ...request, bursts: request.bursts ?? 'keep' });
  output.warn(...warnings);
  const given = withoutStandIns(drivers);
  const weather = flags.has('derive') ? chainSpaceWeather(records, deriveIndices(records), given) : given;
  if (flags.has('storms')) {
    const rule = flags.choice('storm-rule', ['current', '2008']);
    return printStorms(weather, { from: start, to: last, rule }, output);
  }
  // A day without F10.7 is refused, as any model would refuse it.
  for (let day = start; day < end; day = addDays(day, 1)) weather.value('f107', day);
  const { shown, columns, rows } = indexTable(weather, start, end, perDay);
  const spans = weather.spans(shown, start, last);
  const allWarnings = [...warnings, ...driverWarnings(spans), ...gapWarnings({ columns, rows })];
  output.warn(...allWarnings);
  await output.result({
    json: {
      formatVersion: 1,
      rows: asObjects({ columns, rows }),
      drivers: spans.map(spanToJson),
      warnings: allWarnings,
    },
    table: { columns, rows },
    // For people, the sources are listed once, under the table.
    forPeople: [{ columns: columns.slice(0, -1), rows: rows.map((row) => row.slice(0, -1)) }],
  });
  const sources = spans.map(describeSpan);
  output.note(...(output.format === 'table' ? [''] : []), 'Sources:', ...sources.map((line) => `  ${line}`));
  output.plot(() => indicesFigure(weather, start, last), [...sources, ...allWarnings]);
};
