import {
  degrees,
  InputError,
  requireList,
  type Instant,
  type Metres,
  type Radians,
} from '@thermosphere/units';
import type { NdArray } from 'ndarray';
import type { Atmosphere, GeoPoint } from '../atmosphere.js';
import { checkedDensity, requireAtmosphere } from './checked-density.js';
import { gridded } from './gridded.js';

/** A time and a place on the ground, and the altitudes above it. */
export interface DensityProfileOptions {
  readonly time: Instant;
  readonly latitude: Radians;
  readonly longitude: Radians;
  readonly altitudes: readonly Metres[];
}

/** A place and an altitude, and the times to ask about. */
export interface DensitySeriesOptions {
  readonly times: readonly Instant[];
  readonly latitude: Radians;
  readonly longitude: Radians;
  readonly altitude: Metres;
}

/** A place on the ground, with the times and the altitudes to ask about. */
export interface DensitySectionOptions {
  readonly times: readonly Instant[];
  readonly latitude: Radians;
  readonly longitude: Radians;
  readonly altitudes: readonly Metres[];
}

/** A time and an altitude. The map covers the globe in steps of 5° unless its axes are given. */
export interface DensityMapOptions {
  readonly time: Instant;
  readonly latitudes?: readonly Radians[];
  readonly longitudes?: readonly Radians[];
  readonly altitude: Metres;
}

/** A model's name, and its density in kg/m³ at each altitude. */
export interface DensityProfile extends DensityProfileOptions {
  readonly model: string;
  readonly density: Float64Array;
}

/** A model's name, and its density in kg/m³ at each time. */
export interface DensitySeries extends DensitySeriesOptions {
  readonly model: string;
  readonly density: Float64Array;
}

/** A model's name, and its density in kg/m³, read as `density.get(time, altitude)` by index. */
export interface DensitySection extends DensitySectionOptions {
  readonly model: string;
  readonly density: NdArray<Float64Array>;
}

/** A model's name, and its density in kg/m³, read as `density.get(latitude, longitude)` by index. */
export interface DensityMap extends DensityMapOptions {
  readonly latitudes: readonly Radians[];
  readonly longitudes: readonly Radians[];
  readonly model: string;
  readonly density: NdArray<Float64Array>;
}

const LARGEST_GRID = 20_000_000;

const everyFiveDegrees = (limit: number): Radians[] =>
  Array.from({ length: (2 * limit) / 5 + 1 }, (_, step) => degrees(5 * step - limit));

function grid(
  atmosphere: Atmosphere,
  [rows, columns]: readonly [number, number],
  pointAt: (row: number, column: number) => GeoPoint,
): NdArray<Float64Array> {
  requireAtmosphere(atmosphere);
  if (!(rows * columns >= 1 && rows * columns <= LARGEST_GRID)) {
    throw new InputError(`A grid must have from 1 to ${LARGEST_GRID} points, not ${rows} by ${columns}.`);
  }
  return gridded(rows, columns, (row, column) => checkedDensity(atmosphere, pointAt(row, column)));
}

/** Density over time and height, above one place. */
export function densitySection(atmosphere: Atmosphere, options: DensitySectionOptions): DensitySection {
  const { times, altitudes, latitude, longitude } = options;
  const size = [requireList('times', times).length, requireList('altitudes', altitudes).length] as const;
  const density = grid(atmosphere, size, (row, column) => ({
    time: times[row],
    latitude,
    longitude,
    altitude: altitudes[column],
  }));
  return { model: atmosphere.name, times, altitudes, latitude, longitude, density };
}

/** Density over height, at one time and place. */
export function densityProfile(atmosphere: Atmosphere, options: DensityProfileOptions): DensityProfile {
  const { model, density } = densitySection(atmosphere, { ...options, times: [options.time] });
  return { ...options, model, density: density.data };
}

/** Density over time, at one place and height. */
export function densitySeries(atmosphere: Atmosphere, options: DensitySeriesOptions): DensitySeries {
  const { model, density } = densitySection(atmosphere, { ...options, altitudes: [options.altitude] });
  return { ...options, model, density: density.data };
}

/** Density over latitude and longitude, at one time and height. */
export function densityMap(atmosphere: Atmosphere, options: DensityMapOptions): DensityMap {
  const { time, altitude, latitudes = everyFiveDegrees(90), longitudes = everyFiveDegrees(180) } = options;
  const density = grid(atmosphere, [latitudes.length, longitudes.length], (row, column) => ({
    time,
    latitude: latitudes[row],
    longitude: longitudes[column],
    altitude,
  }));
  return { model: atmosphere.name, time, altitude, latitudes, longitudes, density };
}
