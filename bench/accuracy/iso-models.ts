// NRLMSISE-00, DTM and HWM07 against their official programs, and NRLMSISE-00 against the tables of ISO 14222.
import { HWM07_FILES, readDtmCoefficients, readHwm07Coefficients } from '@thermosphere/atmosphere';
import { existsSync, readFileSync } from 'node:fs';
import {
  dtmError,
  hwm07Errors,
  ISO_LEVELS,
  isoTableErrors,
  nrlmsise00Error,
} from '../../packages/atmosphere/test/iso-model-cases.js';
import { fixtureRows, rowsOf } from '../../packages/atmosphere/test/reference-rows.js';
import { readRecord, readReference, recordPath, REFERENCE } from '../../test/support/paths.js';
import { percent, printHeader, printRow } from '../markdown.js';

const relative = (error: number): string => error.toExponential(0);
const inPercent = (error: number): string => percent(error, 2);
const speed = (error: number): string => `${error.toExponential(0)} m/s`;

function printLargest(
  model: string,
  against: string,
  errors: number[],
  show: (error: number) => string,
): void {
  printRow(model, against, errors.length, show(Math.max(...errors)));
}

const hasRecords = existsSync(REFERENCE) && existsSync(recordPath('models'));
printHeader('Model', 'Compared with', 'Rows', 'Largest difference');
const msisRows = hasRecords ? rowsOf(readReference('nrlmsise00.csv')) : fixtureRows('nrlmsise00.csv');
printLargest('NRLMSISE-00, all outputs', "NRL's Fortran", msisRows.map(nrlmsise00Error), relative);
for (const level of ISO_LEVELS) {
  const errors = isoTableErrors(level).map(({ density }) => density);
  printLargest('NRLMSISE-00, density', `ISO 14222 Table ${level.table}, 140-900 km`, errors, inPercent);
}

if (hasRecords) {
  for (const [edition, file] of [
    [2012, 'dtm_2012_NF.dat'],
    [2013, 'dtm_2013.txt'],
  ] as const) {
    const coefficients = readDtmCoefficients(readRecord('models', file));
    const rows = rowsOf(readReference('dtm.csv')).filter((row) => row.edition === edition);
    printLargest(
      `DTM-${edition}, all outputs`,
      "CNES's PATRIUS",
      rows.map((row) => dtmError(row, coefficients)),
      relative,
    );
  }
  const coefficients = readHwm07Coefficients(
    Object.values(HWM07_FILES).map((name) => readFileSync(recordPath('models', name))),
  );
  const errors = rowsOf(readReference('hwm.csv')).map((row) => hwm07Errors(row, coefficients));
  for (const part of ['quiet', 'disturbance'] as const)
    printLargest(
      `HWM07, ${part} wind`,
      "NRL's Fortran",
      errors.map((error) => error[part]),
      speed,
    );
} else {
  console.error('DTM and HWM07 are left out: they need the records (see THERMOSPHERE_RECORDS).');
}
