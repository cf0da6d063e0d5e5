import { parseNumber } from '@thermosphere/series';
import { InputError, placed, quote } from '@thermosphere/units';

const [SPACE, COMMA, MINUS, POINT, ZERO] = [...' ,-.0'].map((character) => character.charCodeAt(0));
const MOST_FIELDS = 64;
const EXACT_DIGITS = 15;

/**
 * The current line of a publisher's file. It reads numbers in place, without making a string for each:
 * the longest records hold nearly a million.
 */
export class Line {
  start = 0;
  end = 0;
  /** The fields that `split` found. */
  count = 0;
  private readonly bounds = new Int32Array(2 * MOST_FIELDS);

  constructor(private readonly whole: string) {}

  get text(): string {
    return this.whole.slice(this.start, this.end).trim();
  }

  /** Whether the first character that is not blank is a digit, as in most rows of data. */
  get startsWithDigit(): boolean {
    let at = this.start;
    while (at < this.end && this.whole.charCodeAt(at) <= SPACE) at++;
    return at < this.end && (this.whole.charCodeAt(at) - ZERO) >>> 0 <= 9;
  }

  /** Finds the fields, parted by blanks or by commas, and refuses a line with too few. */
  split(fewest: number, separator: ' ' | ',' = ' '): void {
    const { whole, end, bounds } = this;
    const byComma = separator === ',';
    let count = 0;
    for (let at = this.start; at <= end && count < MOST_FIELDS; at++) {
      const from = at;
      if (byComma) while (at < end && whole.charCodeAt(at) !== COMMA) at++;
      else while (at < end && whole.charCodeAt(at) > SPACE) at++;
      if (at === from && !byComma) continue;
      bounds[2 * count] = from;
      bounds[2 * count++ + 1] = at;
    }
    this.count = count;
    if (count < fewest)
      throw new InputError(`The row has ${count} fields, and needs ${fewest}. Is the file cut short?`);
  }

  word(field: number): string {
    return this.whole.slice(this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  /** The number in a field, counted from 0. An empty field, `NaN` and `*` are NaN. */
  number(field: number): number {
    return this.numberBetween(this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  /** Refuses a line of fixed columns that is too short. */
  requireWidth(width: number): void {
    if (this.end - this.start >= width) return;
    throw new InputError(
      `The row has ${this.end - this.start} characters, and needs ${width}. Is the file cut short?`,
    );
  }

  /** The number in fixed columns, counted from 0. */
  fixed(column: number, width: number): number {
    return this.numberBetween(this.start + column, Math.min(this.end, this.start + column + width));
  }

  private numberBetween(from: number, to: number): number {
    const { whole } = this;
    let at = from;
    while (at < to && whole.charCodeAt(at) <= SPACE) at++;
    if (at >= to) return NaN;
    const isNegative = whole.charCodeAt(at) === MINUS;
    let digits = 0;
    let value = 0;
    let scale = 0;
    for (at += +isNegative; at < to; at++) {
      const code = whole.charCodeAt(at);
      if ((code - ZERO) >>> 0 <= 9) {
        value = 10 * value + (code - ZERO);
        scale *= 10;
        digits++;
      } else if (code === POINT && scale === 0) scale = 1;
      else break;
    }
    if (at < to || digits === 0 || digits > EXACT_DIGITS) return unusualNumber(whole.slice(from, to).trim());
    return (isNegative ? 0 - value : value) / (scale || 1);
  }
}

function unusualNumber(text: string): number {
  const value = /^(NaN|\*+)$/i.test(text) ? NaN : parseNumber(text);
  if (value === undefined) throw new InputError(`${quote(text)} is not a number.`);
  return value;
}

/** Visits each line that is not empty, and puts its number before any complaint. */
export function forEachLine(text: string, visit: (line: Line) => void): void {
  const line = new Line(text);
  let number = 1;
  try {
    for (; line.start < text.length; line.start = line.end + 1, number++) {
      const end = text.indexOf('\n', line.start);
      line.end = end < 0 ? text.length : end;
      if (line.end > line.start) visit(line);
    }
  } catch (error) {
    throw placed(error, `line ${number}`);
  }
}

/** Visits each line that starts with a digit, split at blanks. Headers and comments do not. */
export function forEachRow(text: string, fields: number, visit: (row: Line) => void): void {
  forEachLine(text, (line) => {
    if (!line.startsWithDigit) return;
    line.split(fields);
    visit(line);
  });
}
