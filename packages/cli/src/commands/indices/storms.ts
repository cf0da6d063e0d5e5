import { indicesFigure } from '@thermosphere/node';
import { findStorms, type SpaceWeather, type StormOptions } from '@thermosphere/space-weather';
import { isoTime } from '@thermosphere/units';
import { reportDrivers } from '../../drivers/report.js';
import type { Output } from '../../output/output.js';
import { asObjects } from '../../output/table.js';
import { counted } from '../../output/text-table.js';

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
  const notes = reportDrivers(output, spans);
  const unknownHours = weather.values('dst', from, to).filter(Number.isNaN).length;
  if (unknownHours > 0)
    output.warn(`Dst is missing for ${unknownHours} hours, in which no storm can be found.`);
  if (storms.some(({ peakDtc }) => peakDtc === undefined))
    output.warn('dTc needs the 3-hour ap as well as Dst, so some cells are empty.');
  const table = { columns: COLUMNS, rows };
  await output.result({ json: output.document({ storms: asObjects(table) }, spans), table });
  output.note(`${counted(storms.length, 'storm')}.`, ...notes);
  output.plot(() => indicesFigure(weather, from, to), [...notes, ...output.warnings]);
}
