// A decay in a few numbers, so that thousands can be kept: its mean altitude at fixed shares of its duration.
import { EARTH_RADIUS, interpolate, metres, mix, type Metres } from '@thermosphere/units';
import type { MeanElements } from '../orbit.js';

const INTERVALS = 40;

/** Closer together towards the end, where the fall is fast. */
const shareAt = (point: number): number => 1 - (1 - point / INTERVALS) ** 2;
const pointAt = (share: number): number => INTERVALS * (1 - Math.sqrt(1 - share));

/** The mean semi-major axis less the Earth's equatorial radius, to the metre, along a history. */
export function decayCurve(history: readonly MeanElements[]): Metres[] {
  const epochs = history.map(({ epoch }) => epoch);
  const sizes = history.map(({ semiMajorAxis }) => semiMajorAxis);
  return Array.from({ length: INTERVALS + 1 }, (_, point) => {
    const time = mix(epochs[0], epochs[epochs.length - 1], shareAt(point));
    return metres(Math.round(interpolate(epochs, sizes, time) - EARTH_RADIUS));
  });
}

/** The altitude at a share, from 0 to 1, of a decay's duration. */
export function altitudeOn(curve: readonly Metres[], share: number): Metres {
  const position = pointAt(share);
  const point = Math.min(INTERVALS - 1, Math.floor(position));
  return metres(mix(curve[point], curve[point + 1], position - point));
}
