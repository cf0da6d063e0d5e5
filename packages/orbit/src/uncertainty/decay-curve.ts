// A decay in a few numbers, so that thousands can be kept: its mean altitude at fixed shares of its duration.
import { EARTH_RADIUS, metres, type Metres } from '@thermosphere/units';
import type { MeanElements } from '../orbit.js';

const INTERVALS = 40;

/** Closer together towards the end, where the fall is fast. */
const shareAt = (point: number): number => 1 - (1 - point / INTERVALS) ** 2;
const pointAt = (share: number): number => INTERVALS * (1 - Math.sqrt(1 - share));

const between = (low: number, high: number, weight: number): Metres => metres(low + weight * (high - low));

/** The mean semi-major axis less the Earth's equatorial radius, to the metre, along a history. */
export function decayCurve(history: readonly MeanElements[]): Metres[] {
  const [start, end] = [history[0].epoch, history[history.length - 1].epoch];
  let row = 0;
  return Array.from({ length: INTERVALS + 1 }, (_, point) => {
    const time = start + shareAt(point) * (end - start);
    while (row < history.length - 2 && history[row + 1].epoch < time) row++;
    const [earlier, later = earlier] = history.slice(row, row + 2);
    const weight = later.epoch > earlier.epoch ? (time - earlier.epoch) / (later.epoch - earlier.epoch) : 0;
    return metres(Math.round(between(earlier.semiMajorAxis, later.semiMajorAxis, weight) - EARTH_RADIUS));
  });
}

/** The altitude at a share, from 0 to 1, of a decay's duration. */
export function altitudeOn(curve: readonly Metres[], share: number): Metres {
  const position = pointAt(share);
  const point = Math.min(INTERVALS - 1, Math.floor(position));
  return between(curve[point], curve[point + 1], position - point);
}
