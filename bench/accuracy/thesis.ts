// The thesis's printed values beside the computed ones, and its models against measured drag. Uses the records if they are there.
import { loadThesisRecords } from '@thermosphere/node';
import { thesisStudy } from '@thermosphere/thesis';
import { existsSync } from 'node:fs';
import { RECORDS } from '../../test/support/paths.js';
import { printHeader, printRow } from '../markdown.js';

const study = thesisStudy(await loadThesisRecords({ paths: [RECORDS].filter(existsSync) }));

console.log(`Lyman-alpha is ${study.lymanAlphaSource()}.\n`);
printHeader('Quantity', 'Unit', 'Printed', 'Computed', 'Reason');
for (const { quantity, unit, printed, computed, reason } of study.comparison()) {
  const digits = Math.max(3, `${printed}`.replace('.', '').length);
  printRow(quantity, unit, printed, computed === null ? '' : +computed.toPrecision(digits), reason);
}

console.log();
printHeader('Model', 'Correlation', 'Density over measured', "SME's drop, km");
for (const { model, correlation, densityRatio, smeDropKm } of study.scores()) {
  printRow(model, correlation?.toFixed(2) ?? '', densityRatio?.toFixed(2) ?? '', smeDropKm.toFixed(1));
}
