import { dayNumber, firstDayOfYear, InputError, MS_PER_DAY, parseTime, quote } from '@thermosphere/units';
import { DERIVED, OBSERVED, type Readings } from '../sources/readings.js';
import { calendarDay } from './calendar.js';
import type { Format } from './format.js';
import { forEachLine } from './lines.js';

// LASP's composite Lyman-alpha (Machol et al. 2019), in W/m² at 1 AU.

/** Photons cm⁻² s⁻¹ in 1 W/m² of Lyman-alpha, as the composite gives it. */
export const LYMAN_ALPHA_PHOTONS_PER_WATT = 6.115e13;

/** The composite's codes for days that are modelled from F10.7, F30 or Mg II. */
const MODELLED = [0, 1, 4];
const kindOf = (code: number | undefined): number => (MODELLED.includes(code ?? NaN) ? DERIVED : OBSERVED);

/** The variables of the netCDF file, written out under their own names. */
export const lymanAlphaCsv: Format = {
  title: 'LASP composite Lyman-alpha (CSV)',
  holds: ['lymanAlpha'],
  recognises: (head) => /^date,time,irr_121,irr_121_uncertainty,irr_121_id\n\d{4}-\d\d-\d\d,/.test(head),
  read(text, into) {
    const column = into.column('lymanAlpha');
    forEachLine(text, (line) => {
      if (!line.startsWithDigit) return;
      line.split(5, ',');
      column.set(
        calendarDay(line.fixed(0, 4), line.fixed(5, 2), line.fixed(8, 2)),
        line.number(2),
        kindOf(line.number(4)),
      );
    });
  },
};

/** LISIRD's header names the unit of time, but not the line: only the size of the values says that it is Lyman-alpha. */
const LISIRD = /^time \(([^)\n]+)\), ?irradiance \(W\/m\^?2\).*\n[^,\n]+, ?(0\.0[01]\d|\d\.\d+E-0?[23])/i;

function lisirdDay(unit: string): (text: string) => number {
  const [, step, epoch] = /^(days|seconds|milliseconds) since (.+)$/.exec(unit) ?? [];
  if (!step) return (text) => dayNumber(parseTime(text));
  const milliseconds = { days: MS_PER_DAY, seconds: 1000 }[step] ?? 1;
  const start = parseTime(epoch);
  return (text) => Math.floor((start + Number(text) * milliseconds) / MS_PER_DAY);
}

export const lisirdCsv: Format = {
  title: 'LASP composite Lyman-alpha (LISIRD CSV)',
  holds: ['lymanAlpha'],
  recognises: (head) => LISIRD.test(head),
  read(text, into) {
    const column = into.column('lymanAlpha');
    const dayOf = lisirdDay(LISIRD.exec(text)![1]);
    forEachLine(text, (line) => {
      if (line.start === 0) return;
      line.split(2, ',');
      column.set(dayOf(line.word(0)), line.number(1));
    });
  },
};

const HDF5_SIGNATURE = [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];

/** netCDF-4 is stored as HDF5. */
export const isHdf5 = (content: string | Uint8Array): boolean =>
  content instanceof Uint8Array && HDF5_SIGNATURE.every((byte, i) => content[i] === byte);

export interface Hdf5Library {
  File: new (buffer: ArrayBuffer) => {
    keys: string[];
    get(name: string): { shape: number[]; value: number[] };
  };
}

const MOST_DAYS = 100_000;

// @ts-expect-error: jsfive has no type declarations.
export const loadHdf5 = (): Promise<Hdf5Library> => import('jsfive');

export function readLymanAlphaVariables({ File }: Hdf5Library, bytes: Uint8Array, into: Readings): void {
  let variables: (number[] | undefined)[];
  try {
    const file = new File(Uint8Array.from(bytes).buffer);
    variables = ['time', 'irr_121', 'irr_121_id'].map((name) => {
      const variable = file.keys.includes(name) ? file.get(name) : undefined;
      return variable?.shape.length === 1 && variable.shape[0] <= MOST_DAYS ? variable.value : undefined;
    });
  } catch (error) {
    const cause = quote(error instanceof Error ? error.message : String(error));
    throw new InputError(`This netCDF file is damaged or cut short (${cause}). Download it again.`);
  }
  const [time, irradiance, codes] = variables;
  if (!time || !irradiance) {
    throw new InputError(
      "This netCDF file lacks the daily variables time and irr_121 of LASP's composite Lyman-alpha.",
    );
  }
  const column = into.column('lymanAlpha');
  // Time counts days from noon on 1 January 1947.
  time.forEach((days, i) =>
    column.set(firstDayOfYear(1947) + Math.floor(days + 0.5), irradiance[i], kindOf(codes?.[i])),
  );
}
