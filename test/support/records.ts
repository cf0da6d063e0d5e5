import { existsSync } from 'node:fs';
import { describe, it } from 'vitest';
import { RECORDS, REFERENCE } from './paths.js';

export * from './paths.js';

function describeWith(folder: string, what: string) {
  return (name: string, suite: () => void) => {
    if (existsSync(folder)) return describe(name, suite);
    // The suite's body is not run, so it may read files as it is collected.
    return describe(name, () => it.skip(`skipped: needs ${what} in ${folder} (see THERMOSPHERE_RECORDS)`));
  };
}

export const describeWithRecords = describeWith(RECORDS, 'the third-party records');
export const describeWithReference = describeWith(REFERENCE, 'the full reference tables');
