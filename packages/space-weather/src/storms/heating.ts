import { MS_PER_HOUR, requireOneOf } from '@thermosphere/units';
import { GEOMAGNETIC_LAG, quietHeating } from '../geomagnetic.js';
import { findLandmarks, type Landmarks } from './landmarks.js';

/**
 * What happens when the storm equations would take dTc below zero. By the `2008` rule of the paper and of
 * ISO 14222 it stays at zero. By the `current` rule, inferred from the published DTCFILE.TXT, the storm is over.
 */
export type StormRule = 'current' | '2008';

/** The change of temperature with Dst in the main phase, K/nT (Bowman et al. 2008, eq. 10). */
export const mainPhaseSlope = (lowestDst: number): number =>
  lowestDst < -450 ? -1.4 : -1.505e-5 * lowestDst ** 2 - 1.0604e-2 * lowestDst - 3.2;

const LATE_RECOVERY_SLOPE = -2.5;

/** Hours from Dst to the heating. The greatest storms act at once. */
const delayOf = (lowestDst: number): number => (lowestDst <= -350 ? 0 : lowestDst <= -250 ? 1 : 2);

/** The heating in an hour, from that in the hour before (Bowman et al. 2008, eqs. 9 and 11-13). */
function step(before: number, dst: Float64Array, hour: number, { minimum, slopeChange }: Landmarks): number {
  const slope = mainPhaseSlope(dst[minimum]);
  if (hour <= minimum) {
    const [last, now] = [Math.min(0, dst[hour - 1]), Math.min(0, dst[hour])];
    // The paper prints +1.58 for the slope in eq. 9, which would cool the air as Dst falls.
    return now < last ? 0.846 * before + slope * (now - 0.87 * last) : before - 0.3 * slope * (now - last);
  }
  if (hour <= slopeChange) return before + 0.13 * dst[hour];
  const change = dst[hour] - dst[hour - 1];
  return before + (change < 0 ? slope : LATE_RECOVERY_SLOPE) * change;
}

/** The storms from `first` on of which each begins just as the one before ends. */
function episodeFrom(storms: readonly Landmarks[], first: number): Landmarks[] {
  let last = first;
  while (storms[last + 1]?.onset === storms[last].end) last++;
  return storms.slice(first, last + 1);
}

/** The heating from the onset of an episode, without delay, and how many of its storms that took. */
function integrate(
  dst: Float64Array,
  episode: readonly Landmarks[],
  initial: number,
  rule: StormRule,
): { heating: number[]; storms: number } {
  const heating = [initial];
  for (const [count, storm] of episode.entries()) {
    for (let hour = storm.onset + 1; hour <= storm.end; hour++) {
      const next = step(heating[heating.length - 1], dst, hour, storm);
      // The published series returns to quiet values an hour before this one.
      if (next < 0 && rule === 'current') return { heating: heating.slice(0, -1), storms: count + 1 };
      heating.push(Math.max(0, next));
    }
  }
  return { heating, storms: episode.length };
}

/** Hourly dTc as it would be without storms, from 3-hour ap that starts at the same moment. */
export function quietDtc(ap3h: ArrayLike<number>, hours: number): Float64Array {
  const lag = GEOMAGNETIC_LAG / MS_PER_HOUR;
  return Float64Array.from({ length: hours }, (_, hour) =>
    quietHeating(ap3h[Math.floor((hour - lag) / 3)] ?? NaN),
  );
}

/**
 * JB2008's hourly dTc in whole kelvin, as it is published, from hourly Dst and 3-hour ap that start at the
 * same moment. NaN is a gap, and so are the first seven hours, which would need earlier ap.
 */
export function dtcFromDst(
  dst: Float64Array,
  ap3h: ArrayLike<number>,
  rule: StormRule = 'current',
): Float64Array {
  const checkedRule = requireOneOf('storm rule', rule, ['current', '2008']);
  const quiet = quietDtc(ap3h, dst.length);
  const dtc = quiet.map((value, hour) => (Number.isFinite(dst[hour]) ? value : NaN));
  const storms = findLandmarks(dst);
  for (let first = 0; first < storms.length;) {
    const episode = episodeFrom(storms, first);
    const { onset } = episode[0];
    const delay = delayOf(dst[episode[episode.length - 1].minimum]);
    const { heating, storms: taken } = integrate(dst, episode, quiet[onset + delay], checkedRule);
    for (let hour = delay; hour < heating.length; hour++) dtc[onset + hour] = heating[hour - delay];
    first += taken;
  }
  return dtc.map(Math.round);
}
