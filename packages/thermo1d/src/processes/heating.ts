import { ELECTRONVOLT } from '@thermosphere/units';
import { CUBIC_CM } from '../cgs.js';
import { totalDensity } from '../composition.js';
import type { Process } from '../process.js';
import { tabulate } from '../tabulate.js';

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
const recombinationRate = tabulate((kelvins) => 2.76e-34 * CUBIC_CM ** 2 * Math.exp(710 / kelvins));

/** Heating by O + O + M → O₂ + M (Kasting and Roble 1981; Tobiska 1988, eq. 4.18). */
export const recombinationHeating: Process = {
  name: 'recombination-heating',
  rate(state, level) {
    const oxygen = state.density.O[level];
    return (
      recombinationRate(state.temperature[level]) * oxygen * oxygen * totalDensity(state, level) * OXYGEN_BOND
    );
  },
};
