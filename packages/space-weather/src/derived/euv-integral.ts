import {
  inNanometres,
  InputError,
  nanometres,
  quote,
  wattsPerSquareMetre,
  type Metres,
  type WattsPerSquareMetre,
} from '@thermosphere/units';

/** The sunlight in one interval of wavelength, or in a line if the two ends are equal. */
export interface IrradianceBin {
  readonly from: Metres;
  readonly to: Metres;
  /** Over the whole bin, not per nanometre. */
  readonly energyFlux: WattsPerSquareMetre;
}

const [SHORTEST, LONGEST] = [nanometres(1), nanometres(105)];

/**
 * The energy flux from 1 to 105 nm of a measured spectrum: the integral behind E10.7 (ISO 14222, B.2.3.3).
 * A bin that crosses a limit counts in proportion. The standard does not give E10.7's scale to sfu.
 */
export function integratedEuvFlux(bins: readonly IrradianceBin[]): WattsPerSquareMetre {
  let total = 0;
  let isInBand = false;
  for (const [index, { from, to, energyFlux }] of bins.entries()) {
    if (!(from >= 0 && to >= from && Number.isFinite(to + energyFlux) && energyFlux >= 0)) {
      throw new InputError(
        `Bin ${index + 1} must have rising wavelengths and a flux of zero or more, ` +
          `not ${quote(inNanometres(from))} to ${quote(inNanometres(to))} nm and ${quote(energyFlux)} W/m².`,
      );
    }
    const overlap = Math.min(to, LONGEST) - Math.max(from, SHORTEST);
    if (overlap < 0) continue;
    total += energyFlux * (to > from ? overlap / (to - from) : 1);
    isInBand = true;
  }
  if (isInBand) return wattsPerSquareMetre(total);
  throw new InputError(
    'No bin lies from 1 to 105 nm. Wavelengths are in metres: nanometres() converts them.',
  );
}
