import { quote } from './checks.js';
import { InputError } from './errors.js';
import { firstDayOfYear, fromModifiedJulianDate, MS_PER_DAY, type Instant } from './time.js';

/** Which comes first in a date such as 03/04/2003: the day or the month. */
export type DateOrder = 'dmy' | 'mdy';

/** How to read a date that can be read in more than one way. */
export interface TimeOptions {
  readonly dateOrder?: DateOrder;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /(?:T|\s+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(am|pm)?\s*(?:Z|UTC?|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/i;

/** The midnight of a calendar date, or nothing if there is no such date. */
function calendarDate(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
}

function ordinalDate(year: number, day: number): number | undefined {
  const sinceEpoch = firstDayOfYear(year) + day - 1;
  return year >= 1000 && day >= 1 && sinceEpoch < firstDayOfYear(year + 1)
    ? sinceEpoch * MS_PER_DAY
    : undefined;
}

/** Two-digit years run from 1957 to 2056, as in element sets. */
export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 57 ? 2000 : 1900));

const monthNamed = (name: string): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;

function yearLastDate(text: string, [first, second, year]: number[], order?: DateOrder): number | undefined {
  const dayFirst = calendarDate(year, second, first);
  const monthFirst = calendarDate(year, first, second);
  if (order) return order === 'dmy' ? dayFirst : monthFirst;
  if (dayFirst === undefined || monthFirst === undefined || first === second) return dayFirst ?? monthFirst;
  throw new InputError(
    `The date ${quote(text)} is ambiguous: the day or the month may come first. ` +
      'Settle it with --date-order dmy or --date-order mdy, or write it as year-month-day.',
  );
}

function parseDate(text: string, order?: DateOrder): number | undefined {
  let part: RegExpExecArray | null;
  if ((part = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)Z?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text))) {
    return calendarDate(+part[1], +part[2], +part[3]);
  }
  if ((part = /^(\d{4})[-/: ]?(\d{3}(?:\.\d+)?)$/.exec(text))) {
    const julian = Number(text) - 2_400_000.5;
    return julian > 0 && julian < 100_000 ? fromModifiedJulianDate(julian) : ordinalDate(+part[1], +part[2]);
  }
  if ((part = /^(?:MJD\s*)(\d{5}(?:\.\d+)?)$/i.exec(text))) return fromModifiedJulianDate(+part[1]);
  if ((part = /^([7-9]\d)(\d{3}(?:\.\d+)?)$/.exec(text))) return ordinalDate(fullYear(+part[1]), +part[2]);
  if (/^[3-6]\d{4}(\.\d+)?$/.test(text)) return fromModifiedJulianDate(+text);
  if ((part = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/.exec(text))) {
    return yearLastDate(text, part.slice(1).map(Number), order);
  }
  if ((part = /^(\d\d?)[- ]([a-z]{3,9})\.?[- ](\d{4}|\d\d)$/i.exec(text))) {
    return calendarDate(fullYear(+part[3]), monthNamed(part[2]), +part[1]);
  }
  if ((part = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i.exec(text))) {
    return calendarDate(+part[3], monthNamed(part[1]), +part[2]);
  }
  return undefined;
}

/** Milliseconds from the date's UTC midnight, or nothing if there is no such time of day. */
function parseClock(clock: RegExpExecArray): number | undefined {
  const [, hourText, minute, second = '0', half, sign, offsetHour = '0', offsetMinute = '0'] = clock;
  const hour = half ? (+hourText % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : +hourText;
  const sinceMidnight = (hour * 60 + +minute) * 60 + Number(second.replace(',', '.'));
  const offset = (sign === '-' ? -60 : 60) * (+offsetHour * 60 + +offsetMinute);
  const exists = +minute < 60 && parseInt(second) <= 60 && sinceMidnight <= 86_400 && +offsetHour <= 14;
  return exists && !(half && +hourText > 12) ? (sinceMidnight - offset) * 1000 : undefined;
}

/**
 * Reads a date or time: ISO 8601 with or without an offset, year and day of year (`2003-324`, `82003`),
 * a Julian or Modified Julian Date, `20 Nov 2003`, or `20/11/2003`. A time without a zone is UTC.
 */
export function parseTime(text: string, { dateOrder }: TimeOptions = {}): Instant {
  const trimmed = text.trim().slice(0, 100);
  const clock = CLOCK.exec(trimmed);
  const date = parseDate(clock ? trimmed.slice(0, clock.index) : trimmed, dateOrder);
  const sinceMidnight = clock ? parseClock(clock) : 0;
  if (date !== undefined && sinceMidnight !== undefined) return (date + sinceMidnight) as Instant;
  throw new InputError(`${quote(text)} is not a date. Write it as 2003-11-20 or 2003-11-20T18:00:00Z.`);
}

/** A moment from a `Date`, or from text such as `2003-11-20T18:00`. A time without a zone is UTC. */
export function utc(time: string | Date, options?: TimeOptions): Instant {
  if (typeof time === 'string') return parseTime(time, options);
  if (time instanceof Date && Number.isFinite(+time)) return +time as Instant;
  throw new InputError(`A time must be text such as "2003-11-20" or a valid Date, not ${quote(time)}.`);
}
