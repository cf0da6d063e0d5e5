import {
  after,
  clamp,
  days,
  hours,
  seconds,
  squareMetresPerKg,
  type SquareMetresPerKilogram,
} from '@thermosphere/units';
import type { ElementSet } from '../element-sets/element-set.js';
import { sgp4SemiMajorAxis } from '../element-sets/sgp4.js';
import { TYPICAL_BALLISTIC_COEFFICIENT, withBallisticCoefficient } from './ballistic.js';
import { modelledFall, observationOf, type Physics } from './observations.js';

/** From a dense capsule to a scrap of foil, in m²/kg. Outside this, B* holds thrust or noise. */
const BELIEVABLE = [0.001, 1] as const;
/** Below this mean motion SGP4 adds the Moon's resonances to the decay. */
const DEEP_SPACE_REVOLUTIONS = 6.4;
/** A fall of this many metres leaves the density unchanged. */
const SHORT_FALL = 1000;

/**
 * The Cd·A/m with which an atmosphere makes the orbit fall as fast as its B* says, or `undefined` if B* is
 * not believable. The usual 12.74 B* would keep the density of the set's own days for all time.
 */
export function ballisticCoefficientFromBstar(
  set: ElementSet,
  physics: Omit<Physics, 'spacecraft'>,
): SquareMetresPerKilogram | undefined {
  if (!(set.bstar > 0) || set.revolutionsPerDay < DEEP_SPACE_REVOLUTIONS) return undefined;
  const { semiMajorAxis, orbit } = observationOf(set);
  const fallRate = semiMajorAxis - sgp4SemiMajorAxis(set, seconds(1));
  const span = seconds(clamp(SHORT_FALL / fallRate, hours(0.1), days(1)));
  const spacecraft = withBallisticCoefficient(TYPICAL_BALLISTIC_COEFFICIENT);
  const modelled = modelledFall(orbit, after(set.epoch, span), {
    ...physics,
    spacecraft,
    radiationPressure: false,
  });
  const coefficient = (TYPICAL_BALLISTIC_COEFFICIENT * fallRate * span) / modelled;
  return coefficient >= BELIEVABLE[0] && coefficient <= BELIEVABLE[1]
    ? squareMetresPerKg(coefficient)
    : undefined;
}
