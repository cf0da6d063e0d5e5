import {
  ASTRONOMICAL_UNIT,
  requireFinite,
  requireOneOf,
  requireWithin,
  sunPosition,
  type Instant,
} from '@thermosphere/units';
import { INDICES } from '../indices.js';

const sunDistanceInAu = (time: Instant): number =>
  sunPosition(requireFinite('The time', time)).distance / ASTRONOMICAL_UNIT;

/** A flux of any unit that was observed at the Earth, as it would be at 1 AU. Penticton's daily F10.7 is of 20:00 UTC. */
export const adjustedTo1Au = (observed: number, time: Instant): number =>
  requireFinite('The flux', observed) * sunDistanceInAu(time) ** 2;

/** A flux of any unit that is given at 1 AU, as it is at the Earth. Density models take this one. */
export const observedFrom1Au = (adjusted: number, time: Instant): number =>
  requireFinite('The flux', adjusted) / sunDistanceInAu(time) ** 2;

/** Assumed: the usual ratio of the old sunspot number to the revised one, for the years since 1947. */
const OLD_PER_REVISED = 0.7;

/**
 * F10.7 at 1 AU, in sfu, from a sunspot number averaged over a month or more (ISO 14222, eq. B.2).
 * The equation is for the `original` series. The series `revised` in 2015, which every current record holds
 * and which is the default, is multiplied by 0.7 first.
 */
export function f107FromSunspotNumber(
  sunspotNumber: number,
  { scale = 'revised' }: { readonly scale?: 'revised' | 'original' } = {},
): number {
  const factor =
    requireOneOf('sunspot scale', scale, ['revised', 'original']) === 'revised' ? OLD_PER_REVISED : 1;
  const original = factor * requireWithin('The sunspot number', sunspotNumber, INDICES.sunspotNumber.range);
  return 63.7 + 0.728 * original + 8.9e-4 * original ** 2;
}
