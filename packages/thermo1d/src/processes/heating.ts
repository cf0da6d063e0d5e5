import { ELECTRONVOLT } from '@thermosphere/units';
import { CUBIC_CM } from '../cgs.js';
import { totalDensity } from '../composition.js';
import type { Process } from '../process.js';

/** Heating by solar EUV (Tobiska 1988, eq. 4.6), times the fitted heating factor. */
export const euvHeating: Process = {
  name: 'euv-heating',
  rate: ({ absorbedEuv, heatingEfficiency, heatingFactor }, level) =>
    heatingFactor * heatingEfficiency[level] * absorbedEuv[level],
};

const DISSOCIATION_EFFICIENCY = 0.33;

/** Heating by the dissociation of O₂ at 138-173 nm (Banks and Kockarts 1973; Tobiska 1988, eq. 4.15). */
export const schumannRungeHeating: Process = {
  name: 'schumann-runge-heating',
  rate: ({ absorbedSchumannRunge }, level) => DISSOCIATION_EFFICIENCY * absorbedSchumannRunge[level],
};

const OXYGEN_BOND = 5.11 * ELECTRONVOLT;

/** Heating by O + O + M → O₂ + M (Kasting and Roble 1981; Tobiska 1988, eq. 4.18). */
export const recombinationHeating: Process = {
  name: 'recombination-heating',
  rate(state, level) {
    const rateConstant = 2.76e-34 * CUBIC_CM * CUBIC_CM * Math.exp(710 / state.temperature[level]);
    const oxygen = state.density.O[level];
    return rateConstant * oxygen * oxygen * totalDensity(state, level) * OXYGEN_BOND;
  },
};
