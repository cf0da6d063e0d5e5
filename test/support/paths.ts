import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The built command. */
export const BIN = join(ROOT, 'dist/cli/src/bin.js');

/** Third-party observations, which are not ours to ship. */
export const RECORDS = process.env.THERMOSPHERE_RECORDS ?? join(ROOT, '..', 'shared', 'records');
/** The full tables of values from the models' official programs and from Orekit. */
export const REFERENCE = join(RECORDS, '..', 'reference');

export const recordPath = (...parts: string[]): string => join(RECORDS, ...parts);
export const readRecord = (...parts: string[]): string => readFileSync(recordPath(...parts), 'utf8');
export const readReference = (name: string): string => readFileSync(join(REFERENCE, name), 'utf8');
