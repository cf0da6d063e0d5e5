// Auroral heating, spread over the globe (Roble and Kasting 1984; Tobiska 1988, eqs. 4.7-4.14).
import { ERG_PER_SQUARE_CM, KM } from '../cgs.js';
import type { Process } from '../process.js';

/** The thesis fitted eqs. 4.13 and 4.14 to a 22-day filtered Ap of up to this. */
export const HIGHEST_FITTED_AP = 27;

/** The numerator of eq. 4.13, W/m². It would turn negative below Ap 3.3. */
export const particleEnergyFlux = (ap: number): number =>
  Math.max(0, -0.0195 + 0.0059 * ap) * ERG_PER_SQUARE_CM;

/** The numerator of eq. 4.14, W/m². It would turn negative below Ap 4.3. */
export const jouleEnergyFlux = (ap: number): number => Math.max(0, -0.26 + 0.06 * ap) * ERG_PER_SQUARE_CM;

/**
 * The thesis normalises each layer by its sum over 2 km cells from 120 km up. That is its integral from 119 km,
 * which we use so that the heating does not depend on the grid.
 */
const NORMALISED_FROM = 119 * KM;

function chapmanLayer(
  name: string,
  energyFlux: (ap: number) => number,
  peak: number,
  width: number,
): Process {
  const integral = width * Math.E * (1 - Math.exp(-Math.exp((peak - NORMALISED_FROM) / width)));
  return {
    name,
    fixed: true,
    rate({ altitude, ap }, level) {
      const rise = Math.exp((peak - altitude[level]) / width);
      return (energyFlux(ap) * rise * Math.exp(1 - rise)) / integral;
    },
  };
}

/** Heating by precipitating particles, which grows with Ap (Tobiska 1988, eqs. 4.7, 4.9 and 4.13). */
export const particleHeating: Process = chapmanLayer(
  'particle-heating',
  particleEnergyFlux,
  105 * KM,
  10 * KM,
);

/** Heating by ionospheric currents, which grows with Ap (Tobiska 1988, eqs. 4.8, 4.10 and 4.14). */
export const jouleHeating: Process = chapmanLayer('joule-heating', jouleEnergyFlux, 130 * KM, 20 * KM);
