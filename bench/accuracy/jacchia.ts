// The Jacchia family against its programs and against ISO 14222, Table A.7. It uses the full reference tables
// if they are at hand, and otherwise the rows that the tests keep.
import { jb2006, jb2008 } from '@thermosphere/atmosphere';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  departuresFromIso,
  ISO_LEVELS,
  largestErrors,
} from '../../packages/atmosphere/test/jacchia-references.js';
import { fixture } from '../../packages/atmosphere/test/reference-rows.js';
import { readReference, REFERENCE } from '../../test/support/paths.js';
import { printHeader, printRow } from '../markdown.js';

printHeader('Model', 'Rows', 'Density', 'Temperatures', 'Gases');
for (const name of ['jb2008', 'jb2006', 'met', 'jacchia71'] as const) {
  const read = existsSync(join(REFERENCE, `${name}.csv`)) ? readReference : fixture;
  const { rows, density, temperatures, gases } = largestErrors(name, read(`${name}.csv`));
  const errors = [density, temperatures, gases].map((error) => error?.toExponential(0) ?? '');
  printRow(name, rows, ...errors);
}

console.log();
printHeader('Activity', 'JB2006 less Table A.7, %', 'JB2008 less Table A.7, %');
for (const level of Object.keys(ISO_LEVELS)) {
  const ranges = [jb2006, jb2008].map((model) => {
    const departures = departuresFromIso(model, level).map((departure) => 100 * departure);
    return `${Math.min(...departures).toFixed(1)} to ${Math.max(...departures).toFixed(1)}`;
  });
  printRow(level.replaceAll('_', ' '), ...ranges);
}
