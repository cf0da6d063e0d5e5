import { InputError } from '@thermosphere/units';
import Papa from 'papaparse';

/** What separates cells. A space stands for any run of blanks. */
export type Delimiter = '\t' | ';' | ',' | '|' | ' ';

const COMMENT = /^\s*(?:[#%!]+|\/\/)/;
// A row of empty cells, a rule drawn under a header, or Markdown's fence.
const NO_CONTENT = /^(?:(?:[\s,;|:=+_-]|"")*|```\w*)$/;

export const isComment = (line: string, delimiter?: Delimiter): boolean =>
  COMMENT.test(line) || (delimiter !== undefined && delimiter !== ';' && line.startsWith(';'));
export const withoutCommentMark = (line: string): string => line.replace(COMMENT, '');
export const isBlank = (line: string): boolean => NO_CONTENT.test(line);

const unquoted = (cell: string): string => (/^"[^"]*"$/.test(cell) ? cell.slice(1, -1).trim() : cell);

function splitQuoted(line: string, delimiter: Delimiter): string[] | undefined {
  if (delimiter === ' ') return line.match(/"[^"]*"(?!\S)|\S+/g)!.map(unquoted);
  const { data, errors } = Papa.parse<string[]>(line.trimEnd(), { delimiter, newline: '\n' });
  if (errors.some(({ code }) => code === 'InvalidQuotes')) {
    throw new InputError('Text follows a closing quote. Inside quotes, write a quote twice.');
  }
  if (errors.length > 0) return undefined;
  // Trimming the line took any empty cells from the end of a row of tabs.
  const lost = line.slice(line.trimEnd().length).split(delimiter).slice(1);
  // Papa takes a quote that follows a blank as plain text.
  return [...data[0], ...lost].map((cell) => (cell.startsWith(' ') ? unquoted(cell.trim()) : cell.trim()));
}

/** The trimmed cells of a line, or `undefined` if a quoted cell runs on into the next line. */
export function splitCells(line: string, delimiter: Delimiter): string[] | undefined {
  const cells = delimiter === ' ' ? line.trim().split(/\s+/) : line.split(delimiter);
  for (let i = 0; i < cells.length; i++) {
    cells[i] = cells[i].trim();
    if (!cells[i].includes('"')) continue;
    // Most quotes enclose plain text, which needs no parser: that is several times faster.
    cells[i] = unquoted(cells[i]);
    if (cells[i].includes('"')) return splitQuoted(line, delimiter);
  }
  return cells;
}

/** As {@link splitCells}, for a line that may be no part of the table: broken quoting gives no cells. */
export function trySplitCells(line: string, delimiter: Delimiter): string[] {
  try {
    return splitCells(line, delimiter) ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Each way in which a line could be a header, the likeliest first. */
export function possibleHeaders(line: string): { delimiter: Delimiter; names: string[] }[] {
  const marked = (['\t', ';', ',', '|'] as const).filter((delimiter) => line.includes(delimiter));
  const ways = marked.map((delimiter): [Delimiter, string[]] => [delimiter, trySplitCells(line, delimiter)]);
  // Between blanks, a name may itself hold one: "Alt (km)", or "alt km" where wider gaps part the columns.
  const words: string[] = [];
  for (const word of trySplitCells(line, ' ')) {
    words.push(/^[([]/.test(word) && words.length > 0 ? `${words.pop()} ${word}` : word);
  }
  ways.push([' ', words], [' ', line.trim().split(/\s{2,}|\t/)]);
  return ways.map(([delimiter, names]) => ({ delimiter, names }));
}
