import {
  ALTITUDE_AXIS,
  LATITUDE_AXIS,
  LONGITUDE_AXIS,
  TIME_AXIS,
  type Axis,
  type Figure,
  type FigureOptions,
  type Panel,
} from '@thermosphere/figures';
import { inDegrees, inKm, InputError, isoTime, quote, type Instant, type Radians } from '@thermosphere/units';
import type { DensityMap, DensityProfile, DensitySection, DensitySeries } from './grids.js';

const DENSITY: Axis = { label: 'Density', unit: 'kg/m³' };
const LOG_DENSITY: Axis = { ...DENSITY, scale: 'log' };

function listOf<T>(results: T | readonly T[]): readonly T[] {
  const list = [results].flat() as T[];
  if (list.length === 0) throw new InputError('There is nothing to draw. Give at least one result.');
  return list;
}

const when = (time: Instant): string => `${isoTime(time).slice(0, 16).replace('T', ' ')} UTC`;

function where({ latitude, longitude }: { latitude: Radians; longitude: Radians }): string {
  const angle = (value: Radians, [plus, minus]: string): string =>
    `${+Math.abs(inDegrees(value)).toFixed(2)}° ${value < 0 ? minus : plus}`;
  return `${angle(latitude, 'NS')}, ${angle(longitude, 'EW')}`;
}

/** The ends of one colour scale for several fields, so that they can be compared. */
function sharedRange(fields: readonly (DensityMap | DensitySection)[]): [number, number] | undefined {
  const values = fields.flatMap(({ density }) => [...density.data]).filter((value) => value > 0);
  const lowest = values.reduce((a, b) => Math.min(a, b), Infinity);
  const highest = values.reduce((a, b) => Math.max(a, b), 0);
  return lowest < highest ? [lowest, highest] : undefined;
}

/** Draws height profiles. Several, on the same altitudes, are also shown as ratios to the first. */
export function densityProfileFigure(
  profiles: DensityProfile | readonly DensityProfile[],
  { title }: FigureOptions = {},
): Figure {
  const list = listOf(profiles);
  const [first] = list;
  const panelOf = (x: Axis, values: (profile: DensityProfile) => Float64Array): Panel => ({
    x,
    y: ALTITUDE_AXIS,
    curves: list.map((profile) => ({
      name: profile.model,
      x: values(profile),
      y: profile.altitudes.map(inKm),
    })),
  });
  const panels = [panelOf(LOG_DENSITY, ({ density }) => density)];
  const comparable =
    list.length > 1 && list.every(({ altitudes }) => `${altitudes}` === `${first.altitudes}`);
  if (comparable) {
    const ratios = ({ density }: DensityProfile): Float64Array =>
      density.map((value, at) => value / (first.density[at] || NaN));
    panels.push(panelOf({ label: `Ratio to ${first.model}` }, ratios));
  }
  return {
    title: title ?? `Density above ${where(first)}, ${when(first.time)}`,
    panels,
    columns: comparable ? 2 : 1,
  };
}

/** Draws one or more time series on the same axes. */
export function densitySeriesFigure(
  series: DensitySeries | readonly DensitySeries[],
  { title }: FigureOptions = {},
): Figure {
  const list = listOf(series);
  const curves = list.map(({ model, times, density }) => ({ name: model, x: times, y: density }));
  return {
    title: title ?? `Density at ${quote(inKm(list[0].altitude))} km above ${where(list[0])}`,
    panels: [{ x: TIME_AXIS, y: DENSITY, curves }],
  };
}

/** Draws one or more maps, on one colour scale. */
export function densityMapFigure(
  maps: DensityMap | readonly DensityMap[],
  { title }: FigureOptions = {},
): Figure {
  const list = listOf(maps);
  const colourScale = { ...DENSITY, range: sharedRange(list) };
  const panels = list.map(({ model, latitudes, longitudes, density }) => ({
    title: model,
    x: LONGITUDE_AXIS,
    y: LATITUDE_AXIS,
    field: {
      x: longitudes.map(inDegrees),
      y: latitudes.map(inDegrees),
      z: latitudes.map((_, row) => longitudes.map((_, column) => density.get(row, column))),
      colourScale,
    },
  }));
  return { title: title ?? `Density at ${quote(inKm(list[0].altitude))} km, ${when(list[0].time)}`, panels };
}

/** Draws one or more time-height sections, on one logarithmic colour scale. */
export function densitySectionFigure(
  sections: DensitySection | readonly DensitySection[],
  { title }: FigureOptions = {},
): Figure {
  const list = listOf(sections);
  const colourScale = { ...LOG_DENSITY, range: sharedRange(list) };
  const panels = list.map(({ model, times, altitudes, density }) => ({
    title: model,
    x: TIME_AXIS,
    y: ALTITUDE_AXIS,
    field: {
      x: times,
      y: altitudes.map(inKm),
      z: altitudes.map((_, column) => times.map((_, row) => density.get(row, column))),
      colourScale,
    },
  }));
  return { title: title ?? `Density above ${where(list[0])}`, panels };
}
