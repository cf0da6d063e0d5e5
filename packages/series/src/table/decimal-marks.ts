import { InputError, quote } from '@thermosphere/units';
import { parseNumber } from '../number.js';
import type { Delimiter } from './split.js';

const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Thousands that cannot be taken for decimals: 1,250.5 and 1.250,5, or 1 250 and 1'250. */
const GROUPED =
  /^[+-]?[1-9]\d{0,2}(?:(,)\d{3}(?:,\d{3})*\.\d+|(\.)\d{3}(?:\.\d{3})*,\d+|(?:([\s'’])\d{3})+(?:[.,]\d+)?)$/;
const WITH_COMMA = { decimalComma: true };

/**
 * Reads the numbers of one table, and watches their decimal marks. 1,200 is 1.2 to some and 1200 to
 * others, so it is read only where the rest of the table shows that the comma is the decimal mark.
 */
export class DecimalMarks {
  private hasPoint = false;
  private commaColumn?: number;
  private isCommaSettled: boolean;
  private doubtful?: { text: string; line: number };

  constructor(delimiter: Delimiter) {
    // Spreadsheets separate with semicolons just where the comma is the decimal mark.
    this.isCommaSettled = delimiter === ';';
  }

  read(text: string, column: number, line: number): number | undefined {
    const value = parseNumber(text, WITH_COMMA);
    if (value === undefined) {
      const mark = GROUPED.exec(text)?.slice(1).find(Boolean);
      return mark === undefined ? undefined : this.read(text.replaceAll(mark, ''), column, line);
    }
    const isComma = text.includes(',');
    if (!(isComma || text.includes('.'))) return value;
    const isDoubtful = (isComma || !this.doubtful) && MAY_BE_THOUSANDS.test(text);
    if (isDoubtful) this.doubtful ??= { text, line };
    if (isComma) {
      this.commaColumn ??= column;
      this.isCommaSettled ||= !isDoubtful || column !== this.commaColumn;
    } else this.hasPoint = true;
    if (this.doubtful && this.hasPoint && this.commaColumn !== undefined) {
      throw this.complaint('the table has both points and commas in its numbers');
    }
    return value;
  }

  /** To be called after the last row. */
  requireSettled(): void {
    if (this.commaColumn === undefined || this.isCommaSettled) return;
    throw this.complaint('nothing else in the table shows what its comma means');
  }

  private complaint(cause: string): InputError {
    const { text, line } = this.doubtful!;
    return new InputError(
      `${quote(text)} on line ${line} may be a decimal or a number of thousands: ${cause}. ` +
        'Write the numbers with a decimal point, and without thousands separators.',
    );
  }
}
