import { toGeoPoint, windFigure } from '@thermosphere/atmosphere';
import { InputError } from '@thermosphere/units';
import type { Run } from '../../command.js';
import { ownRowsLines, reportDrivers } from '../../drivers/report.js';
import type { Flags } from '../../flags/flags.js';
import type { Output, Result } from '../../output/output.js';
import { asObjects, keepColumns, type Table } from '../../output/table.js';
import { GRID_FLAG_NAMES } from '../../places/flags.js';
import {
  fixedLines,
  gridOf,
  inSiUnits,
  isFixedColumn,
  PLACE_COLUMNS,
  placeCells,
  pointsOf,
  varyingAxes,
  type Grid,
} from '../../places/grid.js';
import { printPoints } from '../../places/points-file.js';
import { TrackPlot } from '../../places/track-plot.js';
import { chooseWinds, type Winds } from './winds.js';

const report = (winds: Winds, output: Output): string[] => [
  `Model: ${winds.model.name}`,
  ...reportDrivers(output, winds.drivers()),
];

function forPeople(grid: Grid, table: Table): Result['forPeople'] {
  const [fixed, varying] = [fixedLines(grid), keepColumns(table, (_, at) => !isFixedColumn(grid, at))];
  return fixed.length > 0 ? [fixed, varying] : [varying];
}

/** A point, a profile, a map, a time series, or any product of them. */
async function onGrid(flags: Flags, output: Output): Promise<void> {
  const grid = gridOf(flags);
  if (flags.has('plot') && ![1, 2].includes(varyingAxes(grid).length)) {
    throw new InputError(
      '--plot needs a range in one or two of time, --lat, --lon and --alt, such as --alt 0:500 or --map.',
    );
  }
  const winds = await chooseWinds(flags, output);
  const columns = [...PLACE_COLUMNS, ...winds.columns];
  const rows = Array.from(pointsOf(grid), (written) => [
    ...placeCells(written),
    ...winds.cells(toGeoPoint(written)),
  ]);
  const notes = report(winds, output);
  const table = { columns, rows };
  const json =
    output.format === 'json' &&
    output.document({ model: winds.model.name, points: asObjects(table) }, winds.drivers());
  output.plot(() => windFigure(winds.model, inSiUnits(grid)), notes);
  await output.result({
    json,
    table,
    forPeople: output.format === 'table' ? forPeople(grid, table) : undefined,
  });
  output.note(...notes);
}

/** Adds the wind to each row of a file. */
async function atPoints(flags: Flags, output: Output): Promise<void> {
  flags.refuse(GRID_FLAG_NAMES, 'with --points');
  const winds = await chooseWinds(flags, output);
  const track = flags.has('plot') ? new TrackPlot() : undefined;
  let ownRows = 0;
  await printPoints(flags, output, {
    columns: { ap: { type: 'number', optional: true, aliases: ['ap_3h'] } },
    added: winds.columns,
    evaluate({ point, values: { ap } }) {
      if (ap !== undefined && !flags.has('quiet-time')) ownRows++;
      const cells = winds.cells(point, ap);
      track?.add(point.time, cells);
      return cells;
    },
  });
  const notes = [...report(winds, output), ...ownRowsLines(ownRows, 'ap')];
  output.note(...notes);
  if (track)
    output.plot(
      () => track.figure('Wind at each point', { label: 'Wind', unit: 'm/s' }, ['eastward', 'northward']),
      notes,
    );
}

export const run: Run = (flags, output) =>
  flags.has('points') ? atPoints(flags, output) : onGrid(flags, output);
