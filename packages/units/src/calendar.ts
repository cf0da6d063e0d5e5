import { firstDayOfYear, MS_PER_DAY } from './time.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/** The number of a month from the start of its English name, or 0. */
export const monthNamed = (name: string): number =>
  MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

/** Two-digit years run from 1957 to 2056, as in element sets. */
export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 57 ? 2000 : 1900));

/** The midnight of a calendar date, or nothing if there is no such date. */
export function calendarDate(year: number, month: number, day: number): number | undefined {
  const midnight = Date.UTC(year, month - 1, day);
  const exists = year >= 1000 && month >= 1 && month <= 12 && day >= 1;
  return exists && (day <= 28 || midnight < Date.UTC(year, month, 1)) ? midnight : undefined;
}

/**
 * The moment of a day of the year, or nothing if there is no such day. A fraction of a day is rounded to the
 * millisecond, so that .3333333333 is 08:00 and not just before it.
 */

export function ordinalDate(year: number, day: number): number | undefined {
  const exists = year >= 1000 && day >= 1 && day < firstDayOfYear(year + 1) - firstDayOfYear(year) + 1;
  return exists ? firstDayOfYear(year) * MS_PER_DAY + Math.round((day - 1) * MS_PER_DAY) : undefined;
}
