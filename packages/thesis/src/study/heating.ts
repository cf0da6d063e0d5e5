// The EUV heating per unit mass of section 3.2, which has no fitted factor.
import { peakHeatingTable } from '@thermosphere/euv-flux';
import type { Absorber } from '@thermosphere/thermo1d';
import { COOL_CORONA, ergsPerGram, HELIUM_II, kilometres, LYMAN_CONTINUUM } from '../cgs.js';
import { highestBy, sum } from '../numbers.js';
import type { Phase, ReferenceCase } from './reference-cases.js';

export const ABSORBERS: readonly Absorber[] = ['O', 'O2', 'N2'];

/** The bins whose unit optical depth is printed, by the wavelength in their keys. */
export const PRINTED_DEPTHS = [
  { bin: HELIUM_II, key: 'depth-304' },
  { bin: LYMAN_CONTINUUM, key: 'depth-875' },
  { bin: COOL_CORONA, key: 'depth-175' },
];

/** The largest heating by one bin, as Tables 3.10 to 3.13 give it. */
export interface PeakHeating {
  /** 1e4 erg g⁻¹ s⁻¹. */
  readonly rate: number;
  readonly gas: string;
  readonly altitudeKm: number;
}

/** The heating of one gas by one bin at one level, erg g⁻¹ s⁻¹ (eq. 3.1). */
export const heatingOf = ({ absorption }: ReferenceCase, gas: Absorber, level: number, bin: number): number =>
  ergsPerGram(absorption.heatingPerMass[gas].get(level, bin));

/** The thesis's Q adds the three gases' rates, each per unit of its own mass. In 1e4 erg g⁻¹ s⁻¹. */
export const summedHeating = (day: ReferenceCase, level: number, bin: number): number =>
  sum(ABSORBERS.map((gas) => heatingOf(day, gas, level, bin))) / 1e4;

export function peakHeating(day: ReferenceCase, bin: number): PeakHeating {
  const { altitude } = day.column;
  const level = highestBy([...altitude.keys()], (candidate) => summedHeating(day, candidate, bin));
  return {
    rate: summedHeating(day, level, bin),
    gas: highestBy(ABSORBERS, (gas) => heatingOf(day, gas, level, bin)),
    altitudeKm: kilometres(altitude[level]),
  };
}

/** For the 37 wavelength groups: the soft X-rays have no printed heating. */
export const printedPeakHeating = (phase: Phase, bin: number): PeakHeating => ({
  rate: peakHeatingTable[phase][bin]!,
  gas: peakHeatingTable[`${phase}_gas`][bin]!,
  altitudeKm: peakHeatingTable[`${phase}_km`][bin]!,
});
