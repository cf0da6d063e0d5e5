import { toGeoPoint, windFigure } from '@thermosphere/atmosphere';
import { describeSpan, driverWarnings, spanToJson } from '@thermosphere/space-weather';
import { degrees, InputError, km } from '@thermosphere/units';
import type { Run } from '../../command.js';
import type { Flags } from '../../flags/flags.js';
import type { Output, Result, Table } from '../../output/output.js';
import { GRID_FLAG_NAMES } from '../../places/flags.js';
import { gridOf, PLACE_COLUMNS, placeCells, pointsOf, varyingAxes } from '../../places/grid.js';
import { noteAfterTable } from '../../places/notes.js';
import { printPoints } from '../../places/points-file.js';
import { TrackPlot } from '../../places/track-plot.js';
import { chooseWinds, type Winds } from './winds.js';

/** Warns of repairs to the drivers, and returns the lines that name the model and where its ap came from. */
function report(winds: Winds, output: Output): string[] {
  const drivers = winds.drivers();
  output.warn(...driverWarnings(drivers));
  return [`Model: ${winds.model.name}`, ...drivers.map((span) => `Drivers for ${describeSpan(span)}`)];
}

/** The time and the coordinates that do not change go above the table. */
function forPeople({ columns, rows }: Table): Result['forPeople'] {
  const isFixed = columns.map(
    (_, at) => at < PLACE_COLUMNS.length && rows.every((row) => row[at] === rows[0][at]),
  );
  const varying = <T>(cells: readonly T[]): T[] => cells.filter((_, at) => !isFixed[at]);
  const [time, lat, lon, alt] = rows[0];
  const place = [
    ['Time', time],
    ['Latitude', `${lat}°`],
    ['Longitude', `${lon}°`],
    ['Altitude', `${alt} km`],
  ] as const;
  const table = { columns: varying(columns), rows: rows.map(varying) };
  return isFixed.includes(true) ? [place.filter((_, at) => isFixed[at]), table] : [table];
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
  const json = output.format === 'json' && {
    formatVersion: 1,
    model: winds.model.name,
    drivers: winds.drivers().map(spanToJson),
    warnings: driverWarnings(winds.drivers()),
    points: rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]]))),
  };
  const drawn = {
    times: grid.time,
    latitudes: grid.lat.map(degrees),
    longitudes: grid.lon.map(degrees),
    altitudes: grid.alt.map(km),
  };
  output.plot(() => windFigure(winds.model, drawn), notes);
  const table = { columns, rows };
  await output.result({ json, table, forPeople: output.format === 'table' ? forPeople(table) : undefined });
  noteAfterTable(output, notes);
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
  const notes = [
    ...report(winds, output),
    ...(ownRows > 0 ? [`Drivers for ${ownRows} row(s): the file's own ap`] : []),
  ];
  noteAfterTable(output, notes);
  if (track)
    output.plot(
      () => track.figure('Wind at each point', { label: 'Wind', unit: 'm/s' }, ['eastward', 'northward']),
      notes,
    );
}

export const run: Run = (flags, output) =>
  flags.has('points') ? atPoints(flags, output) : onGrid(flags, output);
