import { requireOneOf, requirePositive } from '@thermosphere/units';
import table from '../generated/reference-spectra.js';
import { LYMAN_ALPHA_UNIT, regression } from '../regressions.js';
import type { SpectrumModel } from '../spectrum-model.js';
import { energyOfPhotonTable, spectrumOfParts, type Spectrum } from '../spectrum.js';

/** The state of the Sun in Hinteregger's class model. */
export interface KeyLineRatios {
  /** H Lyman-beta, the chromosphere's key line, over its flux of July 1976: 3 at solar maximum. */
  readonly lymanBeta: number;
  /** Fe XVI at 33.5 nm, the corona's key line, over its flux of July 1976: 81 at solar maximum. */
  readonly ironXvi: number;
  /**
   * Where C of eq. 1.2 comes from. `recovered`, the default, takes it from the two reference spectra.
   * Table 2.2's `printed` values hold for the lines, but make coronal intervals up to 12 times too bright.
   */
  readonly contrast?: 'recovered' | 'printed';
}

// The keys of Table 2.2, and the intervals of its two key lines, counted from 1.
const CHROMOSPHERE = 1;
const CORONA = 2;
const LYMAN_BETA_INTERVAL = 36;
const IRON_XVI_INTERVAL = 10;

const riseToMaximum = (interval: number): number =>
  table.maximum[interval - 1] / table.minimum[interval - 1] - 1;

const recoveredContrast = (entry: number): number =>
  riseToMaximum(entry + 1) /
  riseToMaximum(table.key[entry] === CHROMOSPHERE ? LYMAN_BETA_INTERVAL : IRON_XVI_INTERVAL);

/** The EUV class model of Hinteregger et al. (1981), from its two key lines (Tobiska 1988, eq. 1.2). */
export function hintereggerSpectrum({ lymanBeta, ironXvi, contrast = 'recovered' }: KeyLineRatios): Spectrum {
  const asPrinted = requireOneOf('contrast', contrast, ['recovered', 'printed']) === 'printed';
  function keyedTo(key: number, ratio: number): Float64Array {
    const photons = table.minimum.map((reference, entry) => {
      const scaling = asPrinted ? table.contrast[entry] : recoveredContrast(entry);
      return table.key[entry] === key ? Math.max(0, reference + reference * (ratio - 1) * scaling) : 0;
    });
    return energyOfPhotonTable(table.row, photons);
  }
  return spectrumOfParts(
    keyedTo(CHROMOSPHERE, requirePositive('lymanBeta', lymanBeta)),
    keyedTo(CORONA, requirePositive('ironXvi', ironXvi)),
  );
}

function ratioToMinimum(
  { solarMinimum, intercept, slope }: ReturnType<typeof regression>,
  index: number,
): number {
  return Math.max(1, (intercept + slope * index) / solarMinimum);
}

/** The class model, with Lyman-beta from Lyman-alpha and Fe XVI from F10.7 (Tobiska 1988, Tables 3.7 and 3.8). */
export const hinteregger: SpectrumModel = {
  name: 'hinteregger',
  spectrum: ({ lymanAlpha, f107 }) =>
    hintereggerSpectrum({
      lymanBeta: ratioToMinimum(regression(3.7, 9), lymanAlpha / LYMAN_ALPHA_UNIT),
      ironXvi: ratioToMinimum(regression(3.8, 10), f107),
    }),
};
