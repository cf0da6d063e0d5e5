import {
  INDEX_NAMES,
  INDICES,
  lymanAlphaNetcdf,
  recogniseFormat,
  type DriverKind,
  type DriverSpan,
} from '@thermosphere/space-weather';
import { inContext, type DateOrder, type Instant } from '@thermosphere/units';
import { checkCoefficients, recogniseCoefficients } from './coefficient-files.js';
import { findDataFiles, readOrSkip, type DataFile } from './find-files.js';
import { readerFor, type FileReader } from './load-drivers.js';

/** What one recognised file holds. */
export interface RecordListing {
  readonly name: string;
  readonly path: string;
  readonly format: string;
  /** From the first to the last day of its observations, and of its predictions. A file of coefficients has none. */
  readonly coverage: readonly Pick<DriverSpan, 'from' | 'to' | 'kind' | 'indices'>[];
}

export const ALL_TIME = [Date.UTC(1600, 0), Date.UTC(2600, 0)] as [Instant, Instant];
const LISTED = INDEX_NAMES.filter((index) => index !== 'ap3h' && !INDICES[index].label.startsWith('81-day'));

function coverageOf(file: DataFile, read: FileReader): RecordListing['coverage'] {
  const spans = read(file).spans(LISTED, ...ALL_TIME);
  const extent = (kind: DriverKind, some: DriverSpan[]): RecordListing['coverage'] => {
    if (some.length === 0) return [];
    const to = some.reduce((latest, span) => Math.max(latest, span.to), -Infinity) as Instant;
    return [{ kind, from: some[0].from, to, indices: [...new Set(some.flatMap((span) => span.indices))] }];
  };
  return [
    ...extent(
      'observed',
      spans.filter(({ kind }) => kind !== 'predicted'),
    ),
    ...extent(
      'predicted',
      spans.filter(({ kind }) => kind === 'predicted'),
    ),
  ];
}

/** What the files at some paths hold, or those of the data folder. */
export async function listRecords(
  paths: readonly string[],
  dateOrder?: DateOrder,
): Promise<{ records: RecordListing[]; unrecognised: string[]; warnings: string[] }> {
  const files = findDataFiles(paths).map((file) => ({ file, format: recogniseFormat(file.head) }));
  const read = await readerFor(
    files.some(({ format }) => format === lymanAlphaNetcdf),
    { dateOrder },
  );
  const [records, unrecognised, warnings]: [RecordListing[], string[], string[]] = [[], [], []];
  for (const { file, format } of files) {
    const { name, path } = file;
    readOrSkip(file, warnings, () => {
      const coefficients =
        !format && recogniseCoefficients(file.head) && inContext(name, () => checkCoefficients(file.read()));
      if (coefficients) records.push({ name, path, format: coefficients.title, coverage: [] });
      else if (format || file.isNamed)
        records.push({ name, path, coverage: coverageOf(file, read), format: format!.title });
      else unrecognised.push(path);
    });
  }
  return { records, unrecognised, warnings };
}
