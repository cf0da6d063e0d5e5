import { firstDayOfYear, InputError, MS_PER_DAY, quote } from '@thermosphere/units';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

export const monthNamed = (name: string): number => MONTHS.indexOf(name.toLowerCase()) + 1;

const isWhole = (value: number, lowest: number, highest: number): boolean =>
  Number.isInteger(value) && value >= lowest && value <= highest;

/** The day number of a calendar date in a file. */
export function calendarDay(year: number, month: number, day: number): number {
  const time = Date.UTC(year, month - 1, day);
  const exists = isWhole(year, 1000, 9999) && isWhole(month, 1, 12) && isWhole(day, 1, 31);
  if (exists && (day <= 28 || time < Date.UTC(year, month))) return time / MS_PER_DAY;
  throw new InputError(`There is no day ${quote(day)} in month ${quote(month)} of the year ${quote(year)}.`);
}

/** The day number of a year and a day of the year. */
export function ordinalDay(year: number, day: number): number {
  const first = firstDayOfYear(year);
  if (isWhole(year, 1000, 9999) && isWhole(day, 1, firstDayOfYear(year + 1) - first)) return first + day - 1;
  throw new InputError(`There is no day ${quote(day)} in the year ${quote(year)}.`);
}

/** The day numbers from a day to the end of its month. */
export function restOfMonth(day: number): number[] {
  const date = new Date(day * MS_PER_DAY);
  const end = Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1) / MS_PER_DAY;
  return Array.from({ length: end - day }, (_, i) => day + i);
}
