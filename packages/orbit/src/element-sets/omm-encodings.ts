import { parseJson, readTable, type TableColumn } from '@thermosphere/series';
import { InputError, type Instant, type TimeOptions } from '@thermosphere/units';
import { SaxesParser } from 'saxes';
import { ELEMENT_UNITS, type ElementKeyword, type Entry } from './element-set.js';
import { OMM_KEYWORDS, ommEntry, ommKeyword } from './omm.js';

const DEEPEST_XML = 32;

/** Keyword = value notation. A file may hold one message after another. */
export function* kvnEntries(text: string, options: TimeOptions): Generator<Entry> {
  let fields = new Map<string, string>();
  let place = '';
  for (const [index, line] of text.split('\n').entries()) {
    const equals = line.indexOf('=');
    if (equals < 0) continue;
    const name = line.slice(0, equals);
    const keyword = ommKeyword(name);
    const startsMessage = /^\s*CCSDS_OMM_VERS/i.test(name) || (keyword !== undefined && fields.has(keyword));
    if (startsMessage && fields.size > 0) {
      yield ommEntry(place, fields, options);
      fields = new Map();
    }
    if (keyword === undefined) continue;
    if (fields.size === 0) place = `the message from line ${index + 1}`;
    fields.set(keyword, line.slice(equals + 1).trim());
  }
  if (fields.size > 0) yield ommEntry(place, fields, options);
}

/** XML. Entities that a document defines are never expanded: one that has a DOCTYPE is refused. */
export function xmlEntries(text: string, options: TimeOptions): Entry[] {
  const entries: Entry[] = [];
  const parser = new SaxesParser();
  let fields = new Map<string, string>();
  let [place, content, depth] = ['', '', 0];
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();
  const refuse = (fault: string): never => {
    throw new InputError(`line ${parser.line}: ${fault}`);
  };

  parser.on('error', ({ message }) =>
    refuse(`This is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`),
  );
  parser.on('doctype', () => refuse('An OMM has no DOCTYPE, and entities are not expanded. Remove it.'));
  parser.on('text', (piece) => (content += piece));
  parser.on('cdata', (piece) => (content += piece));
  parser.on('opentag', ({ name }) => {
    if (++depth > DEEPEST_XML) refuse(`Elements are nested deeper than the limit of ${DEEPEST_XML}.`);
    if (localName(name) === 'omm') [fields, place] = [new Map(), `the message from line ${parser.line}`];
    content = '';
  });
  parser.on('closetag', ({ name, attributes: { units } }) => {
    depth--;
    const keyword = ommKeyword(localName(name));
    if (keyword && content.trim()) fields.set(keyword, content.trim() + (units ? ` [${units}]` : ''));
    if (localName(name) === 'omm') entries.push(ommEntry(place, fields, options));
  });
  parser.write(text.trimStart()).close();
  return entries;
}

/** JSON: one object or a list of them, with numbers as numbers (CelesTrak) or as text (Space-Track). */
export function* jsonEntries(text: string, options: TimeOptions): Generator<Entry> {
  const parsed = parseJson(text);
  for (const [index, record] of (Array.isArray(parsed) ? parsed : [parsed]).entries()) {
    const fields = new Map<string, string>();
    for (const [name, value] of Object.entries(record ?? {})) {
      const keyword = ommKeyword(name);
      if (keyword && value !== null)
        fields.set(keyword, typeof value === 'string' ? value.trim() : JSON.stringify(value));
    }
    yield ommEntry(`record ${index + 1}`, fields, options);
  }
}

/** A delimited table. Numbers are taken as text, so that a row with a bad one keeps its object's name. */
export function tableEntries(text: string, { dateOrder }: TimeOptions, warnings: string[]): Entry[] {
  const columns = Object.fromEntries(
    OMM_KEYWORDS.map((keyword): [string, TableColumn] => [
      keyword,
      keyword === 'EPOCH'
        ? { type: 'time' }
        : { type: 'text', optional: true, unit: ELEMENT_UNITS[keyword as ElementKeyword] || undefined },
    ]),
  );
  const entries: { line: number; entry: Entry }[] = [];
  const onBadRow = (error: InputError, line: number): void => {
    // The order of day and month is a doubt about the whole file.
    if (error.message.includes('--date-order')) throw error;
    entries.push({ line, entry: { reason: error.message } });
  };
  const table = readTable(text, { columns, dateOrder, onBadRow });
  warnings.push(...table.warnings);
  for (const { line, values } of table.rows) {
    const fields = new Map(Object.entries(values).map(([keyword, cell]) => [keyword, String(cell)]));
    entries.push({ line, entry: ommEntry(`line ${line}`, fields, { epoch: values.EPOCH as Instant }) });
  }
  return entries.sort((a, b) => a.line - b.line).map(({ entry }) => entry);
}
