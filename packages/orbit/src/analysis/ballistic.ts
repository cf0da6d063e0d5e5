import { kg, squareMetres, squareMetresPerKg, type SquareMetresPerKilogram } from '@thermosphere/units';
import { DEFAULT_COEFFICIENTS, type Spacecraft } from '../spacecraft.js';

/** Cd·A/m of a compact body with 100 kg to the square metre: what is assumed when nothing is known. */
export const TYPICAL_BALLISTIC_COEFFICIENT = squareMetresPerKg(0.022);

/** A spacecraft with a given Cd·A/m. Its area-to-mass ratio, which sunlight needs, is that of a Cd of 2.2. */
export function withBallisticCoefficient(
  coefficient: SquareMetresPerKilogram,
  { cr }: Pick<Spacecraft, 'cr'> = {},
): Spacecraft {
  const { cd } = DEFAULT_COEFFICIENTS;
  return { mass: kg(1), area: squareMetres(coefficient / cd), cd, cr };
}

/** Cd·A/m, or `null` if Cd varies. */
export const ballisticCoefficientOf = ({
  mass,
  area,
  cd = DEFAULT_COEFFICIENTS.cd,
}: Spacecraft): SquareMetresPerKilogram | null =>
  typeof cd === 'number' ? squareMetresPerKg((cd * area) / mass) : null;
