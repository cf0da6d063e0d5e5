import { DECIMAL } from './number.js';

/** A value in a table. `null`, `undefined` and NaN are written as an empty cell. */
export type CsvCell = number | string | boolean | null | undefined;

// The first characters that make a spreadsheet evaluate a cell (OWASP's list for CSV injection).
const FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;
// A spreadsheet may split at a semicolon or tab, and our own reader takes a leading # for a comment.
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%!/]|\s$/;

function csvCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? `${cell}` : '';
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  const text = FORMULA.test(cell) && !DECIMAL.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, with its line end. See {@link toCsv}. */
export const csvLine = (cells: readonly CsvCell[]): string => `${cells.map(csvCell).join(',')}\n`;

/**
 * A table as CSV (RFC 4180, with LF line ends). Numbers keep full precision. Text that a spreadsheet
 * would run as a formula is given a leading apostrophe, so that it stays text.
 */
export function toCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  let text = csvLine(header);
  for (const row of rows) text += csvLine(row);
  return text;
}
