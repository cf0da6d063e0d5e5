import { quote } from './checks.js';
import { TWO_PI } from './constants.js';
import { InputError } from './errors.js';
import {
  RADIANS_PER_DEGREE,
  requireDuration,
  type Quantity,
  type Radians,
  type Seconds,
} from './quantities.js';

/** A moment in UTC, as milliseconds since 1970 without leap seconds: what `new Date()` takes. */
export type Instant = Quantity<'ms since 1970'>;

/** Milliseconds in an hour. */
export const MS_PER_HOUR = 3_600_000;
/** Milliseconds in a day. */
export const MS_PER_DAY = 86_400_000;
const MJD_OF_1970 = 40_587;
const J2000 = Date.UTC(2000, 0, 1, 12);

/** Returns a time, and refuses by name the `Date`, text or `null` that plain JavaScript may pass for one. */
export function requireTime(name: string, time: Instant): Instant {
  if (typeof time === 'number' && !Number.isNaN(time)) return time;
  const given = (time as unknown) instanceof Date ? 'a Date, which utc(date) converts' : quote(time);
  throw new InputError(`${name} must be an instant such as utc('2003-11-20'), not ${given}.`);
}

/** The moment that comes a duration after another. */
export const after = (time: Instant, duration: Seconds): Instant =>
  (requireTime('time', time) + requireDuration(duration) * 1000) as Instant;
/** The moment that comes a number of days after another. */
export const addDays = (time: Instant, count: number): Instant => (time + count * MS_PER_DAY) as Instant;
/** The duration from one moment to another. */
export const elapsed = (from: Instant, to: Instant): Seconds =>
  ((requireTime('to', to) - requireTime('from', from)) / 1000) as Seconds;

/** A moment as ISO 8601, such as `2003-11-20T18:00:00Z`, with milliseconds only if it has any. */
export const isoTime = (time: Instant): string =>
  new Date(Math.round(requireTime('time', time))).toISOString().replace('.000Z', 'Z');
/** The UTC date of a moment, such as `2003-11-20`. */
export const isoDate = (time: Instant): string =>
  new Date(Math.floor(requireTime('time', time))).toISOString().split('T')[0];

/** The Modified Julian Date of a moment. */
export const modifiedJulianDate = (time: Instant): number => time / MS_PER_DAY + MJD_OF_1970;
/** The moment of a Modified Julian Date. */
export const fromModifiedJulianDate = (mjd: number): Instant => ((mjd - MJD_OF_1970) * MS_PER_DAY) as Instant;
/** Days since 2000-01-01T12:00. */
export const daysSinceJ2000 = (time: Instant): number => (time - J2000) / MS_PER_DAY;

/** The UTC day that holds a moment, counted from 1970-01-01. */
export const dayNumber = (time: Instant): number => Math.floor(time / MS_PER_DAY);
/** The midnight that starts a day counted from 1970-01-01. */
export const fromDayNumber = (day: number): Instant => (day * MS_PER_DAY) as Instant;
/** The midnight that starts the UTC day of a moment. */
export const startOfDay = (time: Instant): Instant => fromDayNumber(dayNumber(time));
/** The last millisecond of the UTC day of a moment. */
export const endOfDay = (time: Instant): Instant => (startOfDay(time) + MS_PER_DAY - 1) as Instant;
/** Hours since the last UTC midnight. */
export const hourOfDay = (time: Instant): number => (time - dayNumber(time) * MS_PER_DAY) / MS_PER_HOUR;

// The calendar is arithmetic, because a density model asks for it at every call and a Date allocates.

/** The day number of 1 January of a Gregorian year from 1 on. */
export function firstDayOfYear(year: number): number {
  const before = year - 1;
  return 365 * before + (before >> 2) - ((before / 100) | 0) + ((before / 400) | 0) - 719_162;
}

/** The UTC year of a moment. */
export function yearOf(time: Instant): number {
  const day = dayNumber(time);
  // Leap days keep 1 January within two days of the mean year's, so this is the year or the next.
  const year = (1970 + (day + 2) / 365.2425) | 0;
  return day < firstDayOfYear(year) ? year - 1 : year;
}

/** The whole day of the year, from 1 on 1 January. */
export const dayOfYear = (time: Instant): number => dayNumber(time) - firstDayOfYear(yearOf(time)) + 1;

/** Greenwich mean sidereal time, from 0 to 2π, taking UT1 as UTC (Meeus 1998, eq. 12.4, linear terms). */
export function siderealTime(time: Instant): Radians {
  const angle = (280.46061837 + 360.98564736629 * daysSinceJ2000(time)) * RADIANS_PER_DEGREE;
  return wrapAngle(angle);
}

/** An angle brought into 0 to 2π. */
export const wrapAngle = (angle: number): Radians => (angle - TWO_PI * Math.floor(angle / TWO_PI)) as Radians;
