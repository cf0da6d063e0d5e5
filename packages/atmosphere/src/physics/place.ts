import {
  dayOfYear,
  hourOfDay,
  inDegrees,
  inKm,
  requireCount,
  requireWithin,
  SECONDS_PER_DAY,
} from '@thermosphere/units';
import type { Instant, Seconds } from '@thermosphere/units';
import type { GeoPoint } from '../atmosphere.js';
import { requirePoint, type ModelRange } from '../range.js';

/** A place, and a time of year and of day. The empirical models know no year. */
export interface SeasonalPoint extends Omit<GeoPoint, 'time'> {
  /** A whole number, from 1 on 1 January. */
  readonly dayOfYear: number;
  /** The time since midnight UT, such as `hours(12)`. */
  readonly universalTime: Seconds;
  /** Local solar time, such as `hours(16)`. Unless given, it follows from universal time and longitude. */
  readonly localTime?: Seconds;
}

const SECONDS_PER_HOUR = 3600;

/** A time and place in the units that MSIS, DTM and HWM are written in. */
export class Place {
  dayOfYear = 1;
  secondOfDay = NaN;
  /** Mean solar time, from 0 to 24. */
  localHour = NaN;
  latitudeDeg = NaN;
  /** From -180 to 180. */
  longitudeDeg = NaN;
  altitudeKm = NaN;

  /** Takes a point that has been checked. */
  moveTo(point: GeoPoint): void {
    this.dayOfYear = dayOfYear(point.time);
    this.secondOfDay = hourOfDay(point.time) * SECONDS_PER_HOUR;
    this.setPosition(point);
  }

  /** Takes a point with no year, or refuses it if it lies outside a model's range. */
  moveToSeasonal(point: SeasonalPoint, range: ModelRange): void {
    const { latitude, longitude, altitude, localTime } = point;
    requirePoint(range, { time: 0 as Instant, latitude, longitude, altitude });
    this.dayOfYear = requireCount('dayOfYear', point.dayOfYear, [1, 366]);
    this.secondOfDay = requireWithin('universalTime', point.universalTime, [0, SECONDS_PER_DAY], 's');
    this.setPosition(point);
    if (localTime !== undefined)
      this.localHour = requireWithin('localTime', localTime, [0, SECONDS_PER_DAY], 's') / SECONDS_PER_HOUR;
  }

  private setPosition(point: Omit<GeoPoint, 'time'>): void {
    const east = inDegrees(point.longitude);
    this.altitudeKm = inKm(point.altitude);
    this.latitudeDeg = inDegrees(point.latitude);
    // The remainder is exact, but slow: most longitudes are within a turn and need only the subtraction.
    const withinTurn = Math.abs(east) <= 540 ? east : east % 360;
    this.longitudeDeg = Math.abs(withinTurn) <= 180 ? withinTurn : withinTurn - Math.sign(withinTurn) * 360;
    const hour = this.secondOfDay / SECONDS_PER_HOUR + this.longitudeDeg / 15;
    this.localHour = hour - 24 * Math.floor(hour / 24);
  }
}
