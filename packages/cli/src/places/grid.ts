import type { WindGrid, WrittenPoint } from '@thermosphere/atmosphere';
import {
  degrees,
  InputError,
  isoTime,
  km,
  MS_PER_DAY,
  MS_PER_HOUR,
  requirePositive,
  type Instant,
} from '@thermosphere/units';
import type { Flags } from '../flags/flags.js';
import { parseSteps } from '../flags/steps.js';
import type { Cell } from '../output/text-table.js';

/** The times and places that the flags ask for, in degrees and km. Every combination is a point. */
export type Grid = { readonly [Axis in keyof WrittenPoint]: readonly WrittenPoint[Axis][] };

const AXES = ['time', 'lat', 'lon', 'alt'] as const;
export const PLACE_COLUMNS = ['time_utc', 'lat_deg', 'lon_deg', 'alt_km'] as const;
export const placeCells = ({ time, lat, lon, alt }: WrittenPoint): Cell[] => [isoTime(time), lat, lon, alt];

const MOST_POINTS = 1_000_000;
const MS_PER_MINUTE = 60_000;

function requireFewEnough(count: number): void {
  if (count <= MOST_POINTS) return;
  throw new InputError(
    `That makes ${count} points, and the limit is ${MOST_POINTS}. Take longer steps, or use --points, which has no limit.`,
  );
}

function timesOf(flags: Flags): Instant[] {
  if (!flags.has('from') && !flags.has('to')) {
    flags.refuse(['step'], 'without --from and --to');
    return [flags.time('time') ?? ((Math.floor(Date.now() / MS_PER_MINUTE) * MS_PER_MINUTE) as Instant)];
  }
  flags.refuse(['time'], 'with --from and --to');
  const { from = flags.missing('from'), to = flags.missing('to') } = flags.period();
  const hours = flags.quantity('step', 'h') ?? (to - from > 100 * MS_PER_DAY ? 24 : 1);
  const step = Math.max(1, Math.round(requirePositive('--step', hours) * MS_PER_HOUR));
  const length = Math.floor((to - from) / step) + 1;
  requireFewEnough(length);
  return Array.from({ length }, (_, index) => (from + index * step) as Instant);
}

export function gridOf(flags: Flags): Grid {
  const angles = (name: string, globe: string): number[] =>
    flags.steps(name, 'deg') ?? (flags.has('map') ? parseSteps(globe, 'deg') : [0]);
  const grid = {
    time: timesOf(flags),
    lat: angles('lat', '-90:90:5'),
    lon: angles('lon', '-180:180:5'),
    alt: flags.steps('alt', 'km') ?? [400],
  };
  requireFewEnough(sizeOf(grid));
  return grid;
}

export const sizeOf = ({ time, lat, lon, alt }: Grid): number =>
  time.length * lat.length * lon.length * alt.length;

/** The axes that hold more than one value, in the order of {@link PLACE_COLUMNS}. */
export const varyingAxes = (grid: Grid): (keyof Grid)[] => AXES.filter((axis) => grid[axis].length > 1);

export const inSiUnits = ({ time, lat, lon, alt }: Grid): WindGrid => ({
  times: time,
  latitudes: lat.map(degrees),
  longitudes: lon.map(degrees),
  altitudes: alt.map(km),
});

/** The axes that hold one value, as the lines that go above a table. */
export function fixedLines(grid: Grid): [string, Cell][] {
  const lines: Record<keyof Grid, [string, Cell]> = {
    time: ['Time', isoTime(grid.time[0])],
    lat: ['Latitude', `${grid.lat[0]}°`],
    lon: ['Longitude', `${grid.lon[0]}°`],
    alt: ['Altitude', `${grid.alt[0]} km`],
  };
  return AXES.filter((axis) => grid[axis].length === 1).map((axis) => lines[axis]);
}

/** Whether a column of a table is one that {@link fixedLines} stands for. */
export const isFixedColumn = (grid: Grid, at: number): boolean =>
  at < AXES.length && grid[AXES[at]].length === 1;

/** Every point, with time changing slowest and altitude fastest. */
export function* pointsOf(grid: Grid): Generator<WrittenPoint> {
  for (const time of grid.time) {
    for (const lat of grid.lat) {
      for (const lon of grid.lon) {
        for (const alt of grid.alt) yield { time, lat, lon, alt };
      }
    }
  }
}
