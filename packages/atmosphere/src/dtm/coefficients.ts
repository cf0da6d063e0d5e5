import { decodeStart, decodeText, parseNumber } from '@thermosphere/series';
import { InputError, quote } from '@thermosphere/units';

/** The editions of the Drag Temperature Model that share one set of equations and one layout of file. */
export type DtmEdition = 'dtm2012' | 'dtm2013';

/** The coefficients of one edition of DTM, from {@link readDtmCoefficients}. */
export interface DtmCoefficients {
  readonly edition: DtmEdition;
  /** @internal The terms of each of the file's columns, by name. */
  readonly columns: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

/** The columns of the file: T∞, six gases, and the temperature and its gradient at 120 km. */
export const COLUMNS = ['TT', 'H', 'HE', 'O', 'N2', 'O2', 'N', 'T0', 'TP'] as const;

/** A term that is zero in both editions, and so is not in our equations. */
const _ = null;

/**
 * The rows of the file, in its groups. A suffix names the function of latitude that a term multiplies.
 * `neverDriven` has a coefficient, but it multiplies an input that is always zero.
 */
// prettier-ignore
const ROWS = [
  'mean',
  'zonalP2', 'zonalP4', 'zonalP1', 'zonalP3', 'zonalP5', 'zonalP6',
  'flux', 'fluxSquared', 'meanFlux', 'meanFluxSquared', _, _, _, 'fluxP2', _, 'meanFluxP2', _, 'meanFluxP4',
  'k', 'kAuroral', 'kSquared', _, _, 'neverDriven', 'meanK', 'meanKAuroral', _, _, _, _, _, 'kFourth', _,
  'annual', 'annualP2',
  'semiannual', 'semiannualP2',
  'summerP1', 'summerP3', 'summerFlux',
  'solsticeP1', 'solsticeP3', 'solsticeFlux',
  'cos1P11', 'cos1P31', 'cos1Flux', 'cos1SummerP11', 'cos1SummerP21',
  'sin1P11', 'sin1P31', 'sin1Flux', 'sin1SummerP11', 'sin1SummerP21', _, _,
  'cos2P22', 'cos2P42', 'cos2Summer', 'sin2P22', 'sin2P42', 'sin2Summer', _, _, 'cos2Flux', 'sin2Flux', _, _,
  'cos3', 'sin3',
  _, _, _, _, _, _, _, _, _, // Activity by season and local time.
  _, _, _, _, _, _, _, _, _, _, // Longitude.
  'annualDay', 'semiannualDay', 'summerDay', 'solsticeDay',
] as const;

export type DtmTerms = Readonly<Record<NonNullable<(typeof ROWS)[number]>, number>>;

/** The coefficients of one quantity. */
export const termsOf = (coefficients: DtmCoefficients, column: (typeof COLUMNS)[number]): DtmTerms =>
  coefficients.columns[column] as DtmTerms;

// After a row's number, each column has a coefficient and then its formal error. Numbers may touch.
const NUMBER_WIDTH = 4;
const VALUE_WIDTH = 13;
const COLUMN_WIDTH = 22;
const HEADER_LINES = 2;
const HEADER_BYTES = 2048;

function readHeader(content: string | Uint8Array): { title: string; isDtm: boolean } {
  const [title, heading = ''] = decodeStart(content, HEADER_BYTES).split('\n');
  return { title: title.trim(), isDtm: heading.trim().split(/\s+/).slice(2).join() === COLUMNS.join() };
}

/** The edition of DTM whose coefficients a file holds, judged by its first two lines. */
export function recogniseDtmFile(content: string | Uint8Array): DtmEdition | undefined {
  const { title, isDtm } = readHeader(content);
  return isDtm
    ? (/dtm201[23]/.exec(title.toLowerCase().replace(/[-_ ]/g, ''))?.[0] as DtmEdition)
    : undefined;
}

/** Reads CNES's coefficient file of DTM-2012 (`dtm_2012_NF.dat`) or DTM-2013 (`dtm_2013.txt`). */
export function readDtmCoefficients(content: string | Uint8Array): DtmCoefficients {
  const edition = recogniseDtmFile(content);
  if (edition === undefined) {
    const { title, isDtm } = readHeader(content);
    throw new InputError(
      isDtm
        ? `The title ${quote(title)} names neither DTM-2012 nor DTM-2013. Other editions have other equations.`
        : `This is not a coefficient file of DTM: line 2 should name the columns ${COLUMNS.join(' ')}.`,
    );
  }
  const lines = decodeText(content).trimEnd().split('\n').slice(HEADER_LINES);
  if (lines.length !== ROWS.length)
    throw new InputError(
      `A DTM file has ${ROWS.length} rows, but this has ${lines.length}. Get a fresh copy.`,
    );
  const readColumn = (column: number): Record<string, number> => {
    const values = lines.map((line, row) => readCoefficient(line, row, column));
    return Object.fromEntries(ROWS.flatMap((name, row) => (name ? [[name, values[row]]] : [])));
  };
  return { edition, columns: Object.fromEntries(COLUMNS.map((name, column) => [name, readColumn(column)])) };
}

function readCoefficient(line: string, row: number, column: number): number {
  const refuse = (problem: string): never => {
    const place = `Line ${row + HEADER_LINES + 1}, column ${COLUMNS[column]}`;
    throw new InputError(`${place}: ${problem}. Get a fresh copy of the file.`);
  };
  const start = NUMBER_WIDTH + COLUMN_WIDTH * column;
  const field = line.slice(start, start + VALUE_WIDTH);
  // A field that has slipped by one character still reads as a number, but the wrong one.
  const value = /^[ -]\d?\.\d+[ED][+-]\d\d$/i.test(field) ? parseNumber(field) : undefined;
  if (value === undefined) return refuse(`${quote(field)} is not a number such as 0.123456E+04`);
  const isMean = ROWS[row] === 'mean';
  const isAbsent = isMean ? COLUMNS[column] === 'N' : ROWS[row] === null;
  if (isAbsent && value !== 0) refuse('this term is zero in DTM-2012 and DTM-2013');
  if (isMean && !isAbsent && value <= 0) refuse('a global mean must be above zero');
  return value;
}
