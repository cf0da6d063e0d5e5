// Two-line element sets. Columns are counted from 1, as in Vallado et al. (2006).
import { parseNumber } from '@thermosphere/series';
import {
  firstDayOfYear,
  fromDayNumber,
  fullYear,
  InputError,
  quote,
  type Instant,
} from '@thermosphere/units';
import { parseCatalogueNumber } from './alpha5.js';
import {
  attempt,
  cleanName,
  elementSet,
  requireSgp4Type,
  type ElementKeyword,
  type ElementSet,
  type Entry,
} from './element-set.js';

const LINE_LENGTH = 69;
const ZERO = '0'.charCodeAt(0);
/** Loose enough to catch a damaged line, and too strict for a name that starts with a digit. */
const DATA_LINE = /^[12]\s+[A-Za-z]?\d{1,5}[A-Z]?\s+\S.*\d\.\d{4}/;

const COLUMNS_OF_LINE_2: Readonly<Record<ElementKeyword, readonly [number, number]>> = {
  INCLINATION: [9, 16],
  RA_OF_ASC_NODE: [18, 25],
  ECCENTRICITY: [27, 33],
  ARG_OF_PERICENTER: [35, 42],
  MEAN_ANOMALY: [44, 51],
  MEAN_MOTION: [53, 63],
};

const columns = (line: string, first: number, last: number): string => line.slice(first - 1, last);

/** The last digit of a line: the sum of its digits, with each minus sign as 1. */
function tleChecksum(line: string): number {
  let sum = 0;
  for (let i = 0; i < LINE_LENGTH - 1; i++) {
    const digit = line.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) sum += digit;
    else if (line[i] === '-') sum += 1;
  }
  return sum % 10;
}

function checkLine(line: string): void {
  // Some archives append columns of their own, after a blank.
  if (line.length < LINE_LENGTH || /\S/.test(line.charAt(LINE_LENGTH))) {
    throw new InputError(
      `TLE line ${line[0]} has ${line.length} characters, not ${LINE_LENGTH}. Copy it again, with every blank.`,
    );
  }
  const [stated, computed] = [line[LINE_LENGTH - 1], `${tleChecksum(line)}`];
  if (stated === computed) return;
  throw new InputError(
    `The checksum of TLE line ${line[0]} is ${stated}, but its digits give ${computed}. Copy the line again.`,
  );
}

function refuseField(keyword: string, text: string): never {
  throw new InputError(`${keyword} cannot be read from ${quote(text)}. Check the columns of the TLE.`);
}

const catalogueNumberOf = (line: string): number | undefined => parseCatalogueNumber(columns(line, 3, 7));

function epochOf(first: string): Instant {
  const field = columns(first, 19, 32);
  const [, shortYear, day] = /^([ \d]\d)([ \d]{2}\d\.\d+) *$/.exec(field) ?? refuseField('EPOCH', field);
  const year = fullYear(+shortYear);
  const sinceEpoch = firstDayOfYear(year) + +day - 1;
  // Day 0, and day 366 of a common year, occur in real sets made at the turn of a year.
  return +day < 367 ? fromDayNumber(sinceEpoch) : refuseField('EPOCH', field);
}

/** ` 59036-3` is 0.59036e-3. */
function bstarOf(first: string): number {
  const field = columns(first, 54, 61);
  if (field.trim() === '') return 0;
  const [, sign, digits, power] =
    /^([ +-])([ \d]{4}\d)([ +\-\d]\d)$/.exec(field) ?? refuseField('BSTAR', field);
  const exponent = /^\d\d$/.test(power) ? -power : +power;
  return Number(`${sign.trim()}0.${digits.replaceAll(' ', '0')}e${exponent}`);
}

function readPair(first: string, second: string): ElementSet {
  checkLine(first);
  checkLine(second);
  const [one, two] = [first, second].map(
    (line) => catalogueNumberOf(line) ?? refuseField('NORAD_CAT_ID', columns(line, 3, 7)),
  );
  if (one !== two) throw new InputError(`NORAD_CAT_ID is ${one} on TLE line 1 and ${two} on line 2.`);
  requireSgp4Type(columns(first, 63, 63).trim());
  return elementSet(epochOf(first), bstarOf(first), (keyword) => {
    const field = columns(second, ...COLUMNS_OF_LINE_2[keyword]);
    const text = keyword === 'ECCENTRICITY' ? `0.${field.replaceAll(' ', '0')}` : field;
    return parseNumber(text) ?? refuseField(keyword, field);
  });
}

/** Web pages turn blanks into no-break spaces, and spreadsheets quote a line and pad it with separators. */
const tidy = (line: string): string =>
  line
    .slice(0, 200)
    .replace(/[\u00a0\t]/g, ' ')
    .replace(/^[\s"]+|[\s",;]+$/g, '');

export const looksLikeTle = (head: string): boolean =>
  head.split('\n').some((line) => DATA_LINE.test(tidy(line)));

/** The sets of a file of two or three lines each, in the file's order. */
export function* tleEntries(text: string): Generator<Entry> {
  const lines = text
    .split('\n')
    .map((line, index) => ({ text: tidy(line), place: `line ${index + 1}` }))
    .filter((line) => line.text !== '' && !line.text.startsWith('#'));
  let name: string | undefined;
  for (let i = 0; i < lines.length; i++) {
    const { text: line, place } = lines[i];
    if (!DATA_LINE.test(line)) {
      name = cleanName(line.replace(/^0 /, ''));
      continue;
    }
    const identity = { name, catalogueNumber: catalogueNumberOf(line) };
    const next = lines[i + 1]?.text ?? '';
    if (line[0] === '1' && next[0] === '2' && DATA_LINE.test(next)) {
      yield attempt(`${place} and the next`, identity, () => readPair(line, next));
      i++;
    } else {
      const missing = line[0] === '1' ? 'line 2 does not follow it' : 'line 1 does not precede it';
      yield { ...identity, reason: `${place}: This is line ${line[0]} of a TLE, but a whole ${missing}.` };
    }
    name = undefined;
  }
}
