import {
  INDICES,
  lymanAlphaNetcdf,
  readNetcdfSpaceWeather,
  readSpaceWeather,
  recogniseFormat,
} from '@thermosphere/space-weather';
import {
  InputError,
  quote,
  requireCount,
  requireOneOf,
  requireWithin,
  ThermosphereError,
} from '@thermosphere/units';
import { join } from 'node:path';
import { checkCoefficients } from './coefficient-files.js';
import { writeAtomically } from '../files/write.js';
import { download } from './download.js';
import { dataFolder } from './find-files.js';
import { ALL_TIME } from './list.js';
import { OTHER_RECORDS, USUAL_RECORDS, type PublicRecord } from './publishers.js';

export interface FetchOptions {
  /** The records to fetch, by id or file name; the usual ones unless given. */
  readonly only?: readonly string[];
  /** Other addresses, by id or file name. */
  readonly urls?: Readonly<Record<string, string>>;
  /** One address under which every record lies by its file name, in place of the publishers'. */
  readonly mirror?: string;
  readonly folder?: string;
  readonly timeoutSeconds?: number;
  readonly retries?: number;
}

export interface FetchResult extends PublicRecord {
  readonly path: string;
  readonly bytes?: number;
  /** Why it was not saved. Any older file is then as it was. */
  readonly error?: string;
}

const PUBLIC_RECORDS = [...USUAL_RECORDS, ...OTHER_RECORDS];

function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return text;
  throw new InputError(`${quote(text)} is not an http or https address without a password.`);
}

function idOf(name: string): string {
  const byFile = PUBLIC_RECORDS.find(({ file }) => file.toLowerCase() === name.toLowerCase());
  return (
    byFile?.id ??
    requireOneOf(
      'record',
      name,
      PUBLIC_RECORDS.map(({ id }) => id),
    )
  );
}

/** What would be fetched, and from where. */
export function planFetch({ only = [], urls = {}, mirror }: FetchOptions): PublicRecord[] {
  const chosen = only.map(idOf);
  const overrides = new Map(Object.entries(urls).map(([name, url]) => [idOf(name), checkedUrl(url)]));
  const base = mirror === undefined ? undefined : checkedUrl(mirror).replace(/\/*$/, '/');
  const ids = chosen.length > 0 ? chosen : [...USUAL_RECORDS.map(({ id }) => id), ...overrides.keys()];
  return PUBLIC_RECORDS.filter(({ id }) => ids.includes(id)).map((record) => ({
    ...record,
    url: overrides.get(record.id) ?? (base ? base + record.file : record.url),
  }));
}

/** Refuses a download that is not the record asked for, or that does not parse to its end. */
async function verify({ file, holds }: PublicRecord, bytes: Uint8Array): Promise<void> {
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))) {
    throw new InputError('The server sent a web page, not the record.');
  }
  if (!holds) {
    if (checkCoefficients(bytes)?.name === file) return;
    throw new InputError(`The download is not ${file}.`);
  }
  const format = recogniseFormat(bytes);
  if (!format) throw new InputError('The download is not a known record of space weather.');
  const weather = await (format === lymanAlphaNetcdf ? readNetcdfSpaceWeather : readSpaceWeather)(bytes, {
    name: 'The download',
  });
  const missing = holds.find((index) => weather.spans([index], ...ALL_TIME).length === 0);
  if (missing)
    throw new InputError(
      `The download is another record (${format.title}), with no ${INDICES[missing].label}.`,
    );
}

/**
 * Downloads public records into the data folder. Each is parsed before it replaces the old file, in one step,
 * so a failure or an interruption leaves the old file whole. One failure does not stop the others.
 */
export async function fetchRecords(
  options: FetchOptions,
  onProgress?: (record: PublicRecord, bytes: number, total: number | undefined) => void,
): Promise<FetchResult[]> {
  const { folder = dataFolder(), timeoutSeconds = 30, retries = 2 } = options;
  requireWithin('The time-out', timeoutSeconds, [0.01, 3600], 's');
  requireCount('The number of retries', retries, [0, 10]);
  const results: FetchResult[] = [];
  for (const record of planFetch(options)) {
    const path = join(folder, record.file);
    try {
      onProgress?.(record, 0, undefined);
      const bytes = await download(record.url, {
        timeoutSeconds,
        retries,
        onProgress: (done, total) => onProgress?.(record, done, total),
      });
      await verify(record, bytes);
      writeAtomically(path, bytes);
      results.push({ ...record, path, bytes: bytes.length });
    } catch (error) {
      if (!(error instanceof ThermosphereError)) throw error;
      results.push({ ...record, path, error: error.message });
    }
  }
  return results;
}
