import type { GeoPoint } from '@thermosphere/atmosphere';
import {
  EARTH_FLATTENING,
  EARTH_RADIUS,
  metres,
  radians,
  siderealTime,
  type Instant,
} from '@thermosphere/units';
import type { Vector3 } from './orbit.js';
import type { EarthShape } from './prediction.js';

/** The place under a spacecraft. One is overwritten again and again. */
export class Place implements GeoPoint {
  time = NaN as Instant;
  latitude = radians(NaN);
  longitude = radians(NaN);
  altitude = metres(NaN);
  sinLatitude = NaN;
  cosLatitude = NaN;
  private readonly axisRatio: number;

  constructor(shape: EarthShape) {
    this.axisRatio = shape === 'sphere' ? 1 : 1 - EARTH_FLATTENING;
  }

  /** Finds the altitude alone, by one round of Bowring's (1976) method, which is good to a millimetre. */
  altitudeOf(position: Vector3): number {
    const { axisRatio } = this;
    const eccentricitySquared = 1 - axisRatio * axisRatio;
    const z = position[2];
    const fromAxis = Math.sqrt(position[0] * position[0] + position[1] * position[1]);
    const scale = 1 / Math.sqrt(z * z + axisRatio * axisRatio * fromAxis * fromAxis);
    const sinReduced = z * scale;
    const cosReduced = axisRatio * fromAxis * scale;
    const evolute = eccentricitySquared * EARTH_RADIUS;
    const north = z + (evolute / axisRatio) * sinReduced * sinReduced * sinReduced;
    const out = fromAxis - evolute * cosReduced * cosReduced * cosReduced;
    const length = Math.sqrt(north * north + out * out);
    const sin = (this.sinLatitude = north / length);
    const cos = (this.cosLatitude = out / length);
    return fromAxis * cos + z * sin - EARTH_RADIUS * Math.sqrt(1 - eccentricitySquared * sin * sin);
  }

  moveTo(time: Instant, position: Vector3): this {
    this.time = time;
    this.altitude = metres(this.altitudeOf(position));
    this.latitude = radians(Math.atan(this.sinLatitude / this.cosLatitude));
    this.longitude = radians(Math.atan2(position[1], position[0]) - siderealTime(time));
    return this;
  }
}
