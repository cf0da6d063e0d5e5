// The model of Tobiska (1988), eq. 3.5: Lyman-alpha drives the chromosphere's part of each bin, and the
// logarithm of the 1-8 Å X-rays the corona's. Everything here is in the tables' erg cm⁻² s⁻¹.
import { ergFlux, inErgFlux, type WattsPerSquareMetre } from '@thermosphere/units';
import constants from '../generated/constants.js';
import printed from '../generated/two-index.js';
import { inSmeUnits } from '../regressions.js';
import type { SpectrumModel } from '../spectrum-model.js';
import { spectrumOfParts, type Spectrum } from '../spectrum.js';

type Coefficients = Readonly<Record<'a1' | 'b1' | 'a2' | 'b2', readonly number[]>>;

/** Ten of the printed intervals include lines that also have rows of their own. */
function withoutRepeatedLines(column: readonly number[]): number[] {
  const corrected = [...column];
  printed.also_counted_in_row.forEach((interval, line) => {
    if (interval !== null) corrected[interval - 1] -= column[line];
  });
  return corrected;
}

const corrected: Coefficients = {
  a1: withoutRepeatedLines(printed.a1),
  b1: withoutRepeatedLines(printed.b1),
  a2: withoutRepeatedLines(printed.a2),
  b2: withoutRepeatedLines(printed.b2),
};

/** Eq. 3.5, with each part floored at zero: the corona's turns negative for a quiet Sun. */
export function twoIndexEquation(
  { a1, b1, a2, b2 }: Coefficients,
  lymanAlpha: number,
  corona: number,
): Spectrum {
  const chromospheric = new Float64Array(a1.length);
  const coronal = new Float64Array(a1.length);
  for (let bin = 0; bin < a1.length; bin++) {
    chromospheric[bin] = ergFlux(Math.max(0, a1[bin] + b1[bin] * lymanAlpha));
    coronal[bin] = ergFlux(Math.max(0, a2[bin] + b2[bin] * corona));
  }
  return spectrumOfParts(chromospheric, coronal);
}

const atLeastQuiet = (corona: number): number => Math.max(constants.quietCorona.value, corona);

/** The fits used Bouwer's X-ray scale, which is lower than that of GOES. */
const coronalIndex = (xrayBackground: WattsPerSquareMetre): number =>
  atLeastQuiet(Math.log(constants.bouwerOverGoes.value * inErgFlux(xrayBackground)));

function coronalIndexFromF107(f107: number): number {
  const { intercept, slope } = constants.coronaFromF107.value;
  return atLeastQuiet(intercept + slope * f107);
}

/**
 * The two-index model of Tobiska (1988), eq. 3.5, corrected: no line is counted twice, Lyman-alpha enters in
 * the unit in which it was fitted, the X-rays on the scale of the fits, and the corona never falls below the quiet Sun's.
 */
export const twoIndex: SpectrumModel = {
  name: 'two-index',
  spectrum: ({ lymanAlpha, xrayBackground }) =>
    twoIndexEquation(corrected, inErgFlux(lymanAlpha), coronalIndex(xrayBackground)),
};

/**
 * The two-index model as the thesis evidently ran it, with two errors of opposite sign: lines are counted twice,
 * and Lyman-alpha enters in 1e11 photons cm⁻² s⁻¹ on SME's scale.
 */
export const twoIndexAsRun: SpectrumModel = {
  name: 'two-index-as-run',
  spectrum: ({ lymanAlpha, xrayBackground }) =>
    twoIndexEquation(printed, inSmeUnits(lymanAlpha), Math.log(inErgFlux(xrayBackground))),
};

/** The corrected model with F10.7 driving the corona, as Tobiska (1988), section 6.3, proposes. */
export const lymanAlphaF107: SpectrumModel = {
  name: 'lyman-alpha-f107',
  spectrum: ({ lymanAlpha, f107 }) =>
    twoIndexEquation(corrected, inErgFlux(lymanAlpha), coronalIndexFromF107(f107)),
};

/** The corrected model with F10.7 and the X-rays driving the corona equally (Tobiska 1988, section 6.3). */
export const threeIndex: SpectrumModel = {
  name: 'three-index',
  spectrum({ lymanAlpha, f107, xrayBackground }) {
    const { intercept, slope } = constants.coronaFromXrays.value;
    const fromXrays = atLeastQuiet(intercept + slope * coronalIndex(xrayBackground));
    return twoIndexEquation(corrected, inErgFlux(lymanAlpha), (coronalIndexFromF107(f107) + fromXrays) / 2);
  },
};
