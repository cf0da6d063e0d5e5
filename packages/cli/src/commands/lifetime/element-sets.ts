import { readBytes } from '@thermosphere/node';
import {
  describeObject,
  objectKey,
  orderedHistory,
  parseCatalogueNumber,
  readElementSets,
  type ElementSet,
  type ElementSetFile,
  type ObjectIdentity,
} from '@thermosphere/orbit';
import { didYouMean, inContext, InputError, isoDate, quote } from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';

/** The element sets of the one object that the flags choose. */
export interface ChosenSets {
  /** Those that may be used. */
  readonly sets: readonly ElementSet[];
  /** Those from `--before` on as well. */
  readonly observed: readonly ElementSet[];
  readonly warnings: readonly string[];
}

const MOST_REJECTIONS_SHOWN = 5;

/** The file that `--tle` or `--omm` names. Both take every format. */
export function elementSetPath(flags: Flags): string | undefined {
  if (flags.has('tle')) flags.refuse(['omm'], 'with --tle');
  return flags.text('tle') ?? flags.text('omm');
}

const isNamed = (wanted: string, { name, catalogueNumber }: ObjectIdentity): boolean =>
  (catalogueNumber !== undefined && catalogueNumber === parseCatalogueNumber(wanted.toUpperCase())) ||
  name?.toLowerCase() === wanted.toLowerCase();

export function chosenSets(flags: Flags, file: ElementSetFile): ChosenSets {
  const wanted = flags.text('object');
  // A history may name its object in some sets only.
  const keys = new Set(
    [...file.sets, ...file.rejected].filter((entry) => !wanted || isNamed(wanted, entry)).map(objectKey),
  );
  const [sets, rejected] = [
    file.sets.filter((set) => keys.has(objectKey(set))),
    file.rejected.filter((entry) => keys.has(objectKey(entry))),
  ];
  if (sets.length === 0) {
    const names = file.sets.flatMap(({ name }) => name ?? []);
    throw new InputError(
      rejected[0]?.reason ?? `No object is ${quote(wanted)}.${didYouMean(wanted!, names)}`,
    );
  }
  const objects = [...new Map(sets.map((set) => [objectKey(set), set])).values()];
  if (objects.length > 1) {
    const examples = objects.slice(0, 2).map(describeObject).join(' and ');
    throw new InputError(
      `There are ${objects.length} objects, such as ${examples}. Choose one by its number, with --object.`,
    );
  }

  const observed = orderedHistory(sets);
  const before = flags.time('before') ?? Infinity;
  if (observed[0].epoch >= before) {
    throw new InputError(
      `No element set is earlier than --before. The first is of ${isoDate(observed[0].epoch)}.`,
    );
  }
  const warnings = rejected
    .slice(0, MOST_REJECTIONS_SHOWN)
    .map(({ reason }) => `An element set is left out: ${reason}`);
  if (rejected.length > warnings.length)
    warnings.push(`${rejected.length - warnings.length} more element sets are left out.`);
  return { sets: observed.filter(({ epoch }) => epoch < before), observed, warnings };
}

export function readSets(flags: Flags, path: string): ElementSetFile {
  const content = readBytes(path);
  return inContext(path, () => readElementSets(content, { dateOrder: flags.dateOrder }));
}

export function holdsElementSets(content: Uint8Array): boolean {
  try {
    return readElementSets(content).sets.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
