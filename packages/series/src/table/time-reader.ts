import {
  fullYear,
  InputError,
  isoDate,
  isoTime,
  MS_PER_DAY,
  MS_PER_HOUR,
  parseTime,
  quote,
  type DateOrder,
  type Instant,
} from '@thermosphere/units';
import { parseNumber } from '../number.js';
import type { Headers } from './names.js';
import { MJD, UNIX, YEAR_AND_DAY, type TimePlace } from './time-columns.js';

/** The date of a row in a spelling that `parseTime` reads in only one way. */
function dateText({ date, name }: TimePlace, cells: readonly string[]): string {
  const text = cells[date[0]];
  if (date.length === 1) {
    if (MJD.includes(name) && /^\d/.test(text)) return `MJD ${text}`;
    if (UNIX.includes(name) && /^\d{1,10}(\.\d*)?$/.test(text))
      return isoTime(Math.round(+text * 1000) as Instant);
    if (!YEAR_AND_DAY.includes(name)) return text;
    // A spreadsheet drops the zeros from 03324.
    return text.replace(/^\d{1,5}(?!\d)/, (digits) => `YYDDD ${digits.padStart(5, '0')}`);
  }
  const [year, ...rest] = date.map((index) => cells[index].replace(/[.,]0*$/, ''));
  const day = rest.length === 1 ? rest[0].replace(/^\d+/, (digits) => digits.padStart(3, '0')) : '';
  return `${/^\d\d?$/.test(year) ? fullYear(+year) : year}-${day || rest.join('-')}`;
}

function partOfDay(what: string, cell: string | undefined, most: number): number {
  const value = cell === undefined ? 0 : parseNumber(cell, { decimalComma: true });
  if (value !== undefined && value >= 0 && value <= most) return value;
  throw new InputError(`The ${what} must be a number from 0 to ${most}, not ${quote(cell)}.`);
}

const CLOCK = /^\d\d?:\d\d/;
/** Simplified headers that may hold a time of day, or the zone of one. */
const MAY_BE_CLOCK = /^(?:h|t|hrs|tod|ut.*|time.*)$/;
const ZONE = /^(?:tz|(?:time)?zone|(?:utc|tz|time)offset)$/;
const IS_UTC = /^(?:z|utc?|gmt|[+-]?[0:.]*)$/i;
const BARE_NUMBER = /^[3-6]\d{4}(?:[.,]\d*)?$/;

/** Makes the function that reads the time of each row. */
export function timeReader(
  place: TimePlace,
  headers: Headers,
  { dateOrder, warn }: { dateOrder?: DateOrder; warn: (message: string) => void },
): (cells: readonly string[]) => Instant {
  const options = { dateOrder };
  const { clock, hour, minute, second } = place;
  const clockName = clock === undefined ? '' : headers.simple[clock];
  const hasTimeOfDay = (clock ?? hour ?? second) !== undefined;
  let isFirst = true;

  function stateAssumptions(text: string, time: Instant, cells: readonly string[]): void {
    if (BARE_NUMBER.test(text)) {
      warn(
        `${quote(text)} is read as a Modified Julian Date, which is ${isoDate(time)}. ` +
          'Name the column mjd to confirm that, or yyddd for a year and a day; save spreadsheet dates as text.',
      );
    }
    const isDateAlone = !hasTimeOfDay && !text.includes(':') && time % MS_PER_DAY === 0;
    for (const index of headers.unclaimed()) {
      const [name, cell] = [headers.simple[index], cells[index]];
      const unused = `The column ${quote(headers.names[index])} is not used.`;
      if (ZONE.test(name)) {
        if (!IS_UTC.test(cell))
          warn(`${unused} A time is UTC unless it has its own offset, as 19:00+01:00 does.`);
      } else if (isDateAlone && (CLOCK.test(cell) || MAY_BE_CLOCK.test(name))) {
        warn(`${unused} If it is the UTC time of day, name it time_utc, or hour or seconds for a number.`);
      }
    }
  }

  function atClock(midnight: Instant, cell: string): Instant {
    const text = clockName.includes('hhmm') && /^\d+$/.test(cell) ? withColons(cell, clockName) : cell;
    if (CLOCK.test(text)) return parseTime(`${isoDate(midnight)} ${text}`);
    if (parseNumber(text, { decimalComma: true }) === undefined) return parseTime(text, options);
    if (clockName === 'ut')
      return (midnight + Math.round(partOfDay('hour', text, 24) * MS_PER_HOUR)) as Instant;
    throw new InputError(
      `The time of day ${quote(text)} is ambiguous. Write it as 18:00:00, or name its column hour, hhmm or seconds.`,
    );
  }

  return (cells) => {
    // A whole time stands on its own, beside whatever parts of a date.
    if (clock !== undefined && /^\d{4}-/.test(cells[clock])) return parseTime(cells[clock], options);
    const text = dateText(place, cells);
    const date = parseTime(text, options);
    if (isFirst) stateAssumptions(text, date, cells);
    isFirst = false;
    if (!hasTimeOfDay || date % MS_PER_DAY !== 0) return date;
    if (clock !== undefined) return atClock(date, cells[clock]);
    const cell = (index?: number): string | undefined => (index === undefined ? undefined : cells[index]);
    if (minute === undefined && CLOCK.test(cell(hour) ?? '')) return atClock(date, cell(hour)!);
    const seconds =
      3600 * partOfDay('hour', cell(hour), 24) +
      60 * partOfDay('minute', cell(minute), 60) +
      partOfDay('second', cell(second), hour === undefined ? 86_400 : 61);
    return (date + Math.round(seconds * 1000)) as Instant;
  };
}

/** 630 under the header hhmm is 06:30. */
const withColons = (digits: string, name: string): string =>
  digits.padStart(name.endsWith('ss') ? 6 : 4, '0').replace(/(\d\d)(?=\d)/g, '$1:');
