// Which columns of a table hold its time, by the names that people and programs give them.
import { simplified, type Headers } from './names.js';

const inUtc = (...names: string[]): string[] =>
  names.flatMap((name) => [`${name}utc`, `${name}ut`, `${name}gmt`, `utc${name}`, name]);

export const UNIX = ['unixtime', 'timeunix', 'unixseconds', 'posixtime'];
/** UTCG is STK's name for a calendar date in UTC. */
const STAMPS = [
  ...inUtc('datetime', 'timestamp', 'epoch', 'isotime', 'timeiso', 'timetag'),
  'timeutcg',
  'utcgregorian',
];
export const MJD = [
  'mjd',
  'timemjd',
  'datemjd',
  'epochmjd',
  'mjdutc',
  'modifiedjuliandate',
  'modifiedjulianday',
];
export const YEAR_AND_DAY = ['yyddd', 'yydoy', 'dateyyddd', 'timeyyddd', 'iyd'];
const OTHER_DATES = [
  'dateyyyymmdd',
  'timeyyyymmdd',
  'yyyymmdd',
  'yyyyddd',
  'yyyydoy',
  'yeardoy',
  'jd',
  'juliandate',
  'timejuliandate',
];
const DATES = [...inUtc('date'), ...MJD, ...YEAR_AND_DAY, ...OTHER_DATES];
const CLOCKS = [...inUtc('time'), 'utc', 'ut', 'timeofday', 'hhmmss', 'hhmm', 'timehhmmss', 'timehhmm'];
const YEARS = ['year', 'yyyy', 'yr', 'yy'];
const MONTHS = ['month', 'mon', 'mo', 'mm'];
const DAYS = ['day', 'dd', 'dy', 'dayofmonth', 'dom'];
const DAYS_OF_YEAR = ['doy', 'dayofyear', 'ddd', 'yday'];
const HOURS = [
  ...inUtc('hour', 'hours'),
  'hr',
  'hh',
  'uth',
  'uthr',
  'uthour',
  'uthours',
  'utch',
  'timeh',
  'timehours',
];
const MINUTES = ['minute', 'minutes', 'min', 'mn', 'mi', 'mm'];
const SECONDS = [
  ...inUtc('second', 'seconds', 'sec'),
  'ss',
  'sod',
  'uts',
  'utsec',
  'utseconds',
  'secondofday',
  'secondsofday',
];
const USUAL_NAMES = [...STAMPS, ...DATES, ...CLOCKS, 'day'];

/** The columns that hold a row's time. */
export interface TimePlace {
  /** One column for a whole date; or the year and the day of the year; or the year, month and day. */
  readonly date: readonly number[];
  /** The simplified header of the first, which may say what a bare number means. */
  readonly name: string;
  readonly clock?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
}

function claimSplitDate(headers: Headers): number[] | undefined {
  const has = (names: string[]): boolean => headers.find(names) !== undefined;
  const hasMonthAndDay = has(MONTHS) && has(DAYS);
  if (!has(YEARS) || !(has(DAYS_OF_YEAR) || has(DAYS))) return undefined;
  const parts =
    hasMonthAndDay && !has(DAYS_OF_YEAR) ? [YEARS, MONTHS, DAYS] : [YEARS, [...DAYS_OF_YEAR, 'day']];
  return parts.every(has) ? parts.map((names) => headers.claim(names)!) : undefined;
}

/** Finds a time under the names asked for and, for a table's main time, in any of the usual layouts. */
export function claimTime(
  headers: Headers,
  names: readonly string[],
  isMain: boolean,
): TimePlace | undefined {
  const single = (wanted: readonly string[]): number[] | undefined => {
    const index = headers.claimSole(wanted);
    return index === undefined ? undefined : [index];
  };
  const place = (date?: number[]): TimePlace | undefined => date && { date, name: headers.simple[date[0]] };
  const asked = names.map(simplified);
  if (!isMain) return place(single(asked));
  const stamp = single([...asked.filter((name) => !USUAL_NAMES.includes(name)), ...STAMPS]);
  if (stamp) return place(stamp);
  const date = place(single(DATES) ?? claimSplitDate(headers));
  if (!date) return place(single([...CLOCKS, 'day', ...UNIX]));
  const hour = headers.claim(HOURS);
  const minute = hour === undefined ? undefined : headers.claim(MINUTES, hour);
  return { ...date, clock: headers.claimSole(CLOCKS), hour, minute, second: headers.claim(SECONDS) };
}
