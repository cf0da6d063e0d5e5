// LASP's composite Lyman-alpha as it is published, in netCDF-4.
import { firstDayOfYear, InputError, quote } from '@thermosphere/units';
import type { Readings } from '../sources/readings.js';
import type { Format } from './format.js';
import { kindOf } from './lyman-alpha.js';

export const lymanAlphaNetcdf: Format = {
  title: 'LASP composite Lyman-alpha (netCDF)',
  holds: ['lymanAlpha'],
  recognises: () => false,
  read() {
    throw new InputError(
      'This is a netCDF file, whose reader is loaded on demand. Use `await readNetcdfSpaceWeather(bytes)`.',
    );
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
