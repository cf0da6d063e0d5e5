import {
  ALTITUDE_AXIS,
  LATITUDE_AXIS,
  LONGITUDE_AXIS,
  plot,
  TIME_AXIS,
  type Axis,
  type Figure,
  type Panel,
} from '@thermosphere/figures';
import {
  inDegrees,
  inKm,
  InputError,
  isoTime,
  quote,
  type Instant,
  type Metres,
  type Radians,
} from '@thermosphere/units';
import type { GeoPoint, Wind, WindModel } from '../atmosphere.js';

/** The times and places at which to draw a wind. One or two of the four lists have several values. */
export interface WindGrid {
  readonly times: readonly Instant[];
  readonly longitudes: readonly Radians[];
  readonly latitudes: readonly Radians[];
  readonly altitudes: readonly Metres[];
}

interface Dimension {
  readonly key: keyof GeoPoint;
  readonly values: readonly number[];
  readonly drawn: readonly number[];
  readonly axis: Axis;
}

const MOST_POINTS = 1_000_000;
const COMPONENTS = ['eastward', 'northward'] as const;

/** In the order in which they are preferred for the x axis. */
const dimensionsOf = ({ times, longitudes, latitudes, altitudes }: WindGrid): Dimension[] => [
  { key: 'time', values: times, drawn: times, axis: TIME_AXIS },
  { key: 'longitude', values: longitudes, drawn: longitudes.map(inDegrees), axis: LONGITUDE_AXIS },
  { key: 'latitude', values: latitudes, drawn: latitudes.map(inDegrees), axis: LATITUDE_AXIS },
  { key: 'altitude', values: altitudes, drawn: altitudes.map(inKm), axis: ALTITUDE_AXIS },
];

const describe = ({ key, drawn: [value], axis }: Dimension): string =>
  key === 'time' ? isoTime(value as Instant) : `${quote(value)}${key === 'altitude' ? ' ' : ''}${axis.unit}`;

/** Both components share a scale that is centred on calm air. */
function fieldPanels(x: Dimension, y: Dimension, winds: Wind[][]): Panel[] {
  const fastest = winds
    .flat()
    .reduce((most, wind) => Math.max(most, Math.abs(wind.eastward), Math.abs(wind.northward)), 1);
  return COMPONENTS.map((component) => ({
    title: component,
    x: x.axis,
    y: y.axis,
    field: {
      x: x.drawn,
      y: y.drawn,
      z: winds.map((row) => row.map((wind) => wind[component])),
      colourScale: { label: 'Wind', unit: 'm/s', range: [-fastest, fastest] },
      diverging: true,
    },
  }));
}

/** Draws the eastward and northward wind: as curves along one dimension of a grid, or as colour over two. */
export function windFigure(model: WindModel, grid: WindGrid): Figure {
  const dimensions = dimensionsOf(grid);
  const [x, y, third] = dimensions.filter(({ values }) => values.length > 1);
  const size = dimensions.reduce((product, { values }) => product * values.length, 1);
  if (!x || third || size === 0 || size > MOST_POINTS) {
    throw new InputError(
      `A wind is drawn along one or two of time, longitude, latitude and altitude, at up to ${MOST_POINTS} points. ` +
        'Give a range for those, and one value for each of the others.',
    );
  }
  const first = {
    time: grid.times[0],
    longitude: grid.longitudes[0],
    latitude: grid.latitudes[0],
    altitude: grid.altitudes[0],
  };
  const along = (start: GeoPoint): Wind[] =>
    x.values.map((value) => model.wind({ ...start, [x.key]: value }));
  const fixed = dimensions.filter(({ values }) => values.length === 1).toReversed();
  const title = `Wind of ${model.name} at ${fixed.map(describe).join(', ')}`;
  if (y) {
    const rows = y.values.map((value) => along({ ...first, [y.key]: value }));
    return { title, panels: fieldPanels(x, y, rows) };
  }

  const winds = along(first);
  const speed: Axis = { label: 'Wind', unit: 'm/s' };
  const curves = COMPONENTS.map((name) => ({ name, x: x.drawn, y: winds.map((wind) => wind[name]) }));
  if (x.key !== 'altitude') return plot({ title, x: x.axis, y: speed, curves });
  return plot({
    title,
    x: speed,
    y: x.axis,
    curves: curves.map((curve) => ({ ...curve, x: curve.y, y: curve.x })),
  });
}
