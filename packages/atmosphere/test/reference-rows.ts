import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

/** The rows of a table of reference values. A cell that is text, such as a mode, is compared as it is. */
export const rowsOf = (text: string) =>
  Papa.parse<Record<string, number>>(text, {
    header: true,
    comments: '#',
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const fixtureRows = (name: string) => rowsOf(fixture(name));
