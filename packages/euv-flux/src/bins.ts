import {
  InputError,
  inNanometres,
  nanometres,
  PLANCK,
  quote,
  SPEED_OF_LIGHT,
  type Metres,
} from '@thermosphere/units';
import table from './generated/bins.js';

/** One line or interval of a spectrum. An interval leaves out the lines that have bins of their own. */
export interface SpectralBin {
  /** Such as `15-20 nm` or `30.378 nm He II`. */
  readonly label: string;
  readonly from: Metres;
  readonly to: Metres;
  /** The middle of the bin, at which photons are turned into energy. */
  readonly wavelength: Metres;
  /** The emitter, if the bin is a line. */
  readonly ion?: string;
}

/** How far from a line's wavelength a typed wavelength still means that line. */
const LINE_HALF_WIDTH = nanometres(0.025);

export const angstroms = (value: number): Metres => nanometres(value / 10);

/** The energy of one photon, J. */
export const photonEnergy = (wavelength: Metres): number => (PLANCK * SPEED_OF_LIGHT) / wavelength;

/**
 * The 39 bins of every spectrum, from 1.862 to 105 nm: two of soft X-rays, then the 37 of Torr et al. (1979).
 * The order is that of Tobiska (1988), Tables 3.10-3.13.
 */
export const spectralBins: readonly SpectralBin[] = table.row.map((_, bin) => {
  const [from, to, ion] = [table.from_A[bin], table.to_A[bin], table.ion[bin]];
  const middle = (from + to) / 2;
  return {
    label: ion ? `${quote(middle / 10)} nm ${ion}` : `${quote(from / 10)}-${quote(to / 10)} nm`,
    from: angstroms(from),
    to: angstroms(to),
    wavelength: angstroms(middle),
    ...(ion && { ion }),
  };
});

/** The place in {@link spectralBins} of the line at a wavelength, or else of the interval that holds it. */
export function spectralBinIndex(wavelength: Metres): number {
  const gaps = spectralBins.map(({ from, to }) => Math.max(from - wavelength, wavelength - to, 0));
  const nearest = (lines: boolean): number[] =>
    [...gaps.keys()].filter((bin) => !!spectralBins[bin].ion === lines).sort((a, b) => gaps[a] - gaps[b]);
  const [line] = nearest(true);
  if (gaps[line] <= LINE_HALF_WIDTH) return line;
  if (wavelength >= spectralBins[0].from && wavelength <= spectralBins[spectralBins.length - 1].to) {
    return nearest(false)[0];
  }
  throw new InputError(
    `The spectrum runs from 1.862 to 105 nm, and has no bin at ${quote(inNanometres(wavelength))} nm.`,
  );
}
