import { InputError, quote, requireOneOf, type WattsPerSquareMetre } from '@thermosphere/units';
import { INDICES, LYMAN_ALPHA_PHOTONS_PER_WATT } from '../indices.js';

/** The sunlight of one day that reaches 85 to 100 km. */
export interface MesopauseFluxes {
  /** The daily background at 0.1-0.8 nm, without flares. */
  readonly xrayBackground: WattsPerSquareMetre;
  readonly lymanAlpha: WattsPerSquareMetre;
  /** The centred 81-day mean of F10.7, in sfu. */
  readonly f107a: number;
}

/**
 * What the 81-day F10.7 is divided by, to weigh X-rays against Lyman-alpha in Y10.7. The paper's `printed`
 * divisor is the mean of 1991-2008, 122.3 sfu. The published index behaves as if it were the cycle's maximum,
 * 227 sfu, which is `inferred` from the index of 1997-2006.
 */
export type Y10Divisor = 'inferred' | 'printed';

export const Y10_DIVISORS: Readonly<Record<Y10Divisor, number>> = { inferred: 227, printed: 122.3 };

function check(fluxes: MesopauseFluxes): void {
  for (const name of ['xrayBackground', 'lymanAlpha', 'f107a'] as const) {
    const { label, unit, range } = INDICES[name];
    if (fluxes[name] >= range[0] && fluxes[name] <= range[1]) continue;
    const hint = name === 'f107a' ? '' : ' If it is in erg cm⁻² s⁻¹, ergFlux() converts it.';
    throw new InputError(
      `${label} must be from ${range[0]} to ${range[1]} ${unit}, not ${quote(fluxes[name])}.${hint}`,
    );
  }
}

/** X_b10. The papers do not define it: this form is inferred from the published Y10.7. */
const xrayIndex = (background: WattsPerSquareMetre): number => 100 * Math.log10(1e10 * background);

/** Y10.7, in sfu (Tobiska, Bowman and Bouwer 2008, eqs. 3-5). The divisor is the `inferred` one unless given. */
export function y10FromFluxes(
  fluxes: MesopauseFluxes,
  { divisor = 'inferred' }: { readonly divisor?: Y10Divisor } = {},
): number {
  check(fluxes);
  const weight = fluxes.f107a / Y10_DIVISORS[requireOneOf('divisor', divisor, ['inferred', 'printed'])];
  const photonsPerSquareCm = fluxes.lymanAlpha * LYMAN_ALPHA_PHOTONS_PER_WATT;
  const l10 = -88.3926 + 3.35891e-10 * photonsPerSquareCm + 2.40481e-22 * photonsPerSquareCm ** 2;
  const x10 = Math.max(40, -42.5991 + 0.533669 * xrayIndex(fluxes.xrayBackground));
  return weight * x10 + (1 - weight) * l10;
}

/**
 * XL10.7, the forerunner of Y10.7, in sfu (Tobiska, Bouwer and Bowman 2006, eq. 5). The paper does not print
 * what it normalises by, so give the X-rays and Lyman-alpha of solar maximum, and the mean F10.7 of your period.
 */
export function xl10FromFluxes(fluxes: MesopauseFluxes, reference: MesopauseFluxes): number {
  check(fluxes);
  check(reference);
  if (!(xrayIndex(reference.xrayBackground) > 0))
    throw new InputError('The X-rays of solar maximum must be above 1e-10 W/m².');
  const weight = fluxes.f107a / reference.f107a;
  const xrays = xrayIndex(fluxes.xrayBackground) / xrayIndex(reference.xrayBackground);
  return (weight * xrays + ((1 - weight) * fluxes.lymanAlpha) / reference.lymanAlpha) * fluxes.f107a;
}
