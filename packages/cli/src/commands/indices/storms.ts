import { indicesFigure } from '@thermosphere/node';
import {
  describeSpan,
  driverWarnings,
  findStorms,
  spanToJson,
  type SpaceWeather,
  type StormOptions,
} from '@thermosphere/space-weather';
import { isoTime } from '@thermosphere/units';
import type { Output } from '../../output/output.js';
import { asObjects } from './table.js';

const COLUMNS = [
  'onset_utc',
  'minimum_utc',
  'slope_change_utc',
  'end_utc',
  'lowest_dst_nt',
  'peak_dtc_k',
  'provisional',
];

/** `indices --storms`: one row for each storm in Dst. */
export async function printStorms(
  weather: SpaceWeather,
  options: StormOptions,
  output: Output,
): Promise<void> {
  const { from, to } = options;
  const storms = findStorms(weather, options);
  const rows = storms.map(({ onset, minimum, slopeChange, end, lowestDst, peakDtc, isProvisional }) => [
    ...[onset, minimum, slopeChange, end].map(isoTime),
    lowestDst,
    peakDtc ?? null,
    isProvisional,
  ]);
  const spans = weather.spans(['dst', 'ap3h'], from, to);
  const warnings = driverWarnings(spans);
  const unknownHours = weather.values('dst', from, to).filter(Number.isNaN).length;
  if (unknownHours > 0)
    warnings.push(`Dst is missing for ${unknownHours} hours, in which no storm can be found.`);
  if (storms.some(({ peakDtc }) => peakDtc === undefined))
    warnings.push('dTc needs the 3-hour ap as well as Dst, so some cells are empty.');
  output.warn(...warnings);
  const table = { columns: COLUMNS, rows };
  await output.result({
    json: { formatVersion: 1, storms: asObjects(table), drivers: spans.map(spanToJson), warnings },
    table,
  });
  const sources = spans.map(describeSpan);
  output.note(`${storms.length} storm(s). Sources:`, ...sources.map((line) => `  ${line}`));
  output.plot(() => indicesFigure(weather, from, to), [...sources, ...warnings]);
}
