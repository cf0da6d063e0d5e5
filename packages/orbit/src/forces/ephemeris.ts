import {
  daysSinceJ2000,
  EARTH_RADIUS,
  RADIANS_PER_DEGREE,
  Sun,
  wrapAngle,
  type Instant,
} from '@thermosphere/units';
import type { Vector3 } from '../orbit.js';
import { newVector, setVector, type MutableVector } from '../vector.js';

/** The geocentric position of a body, m. The vector is reused. */
export type Ephemeris = (time: Instant) => Vector3;

/** The points of a slow force share one instant, so the last answer is kept. */
function remembering(locate: (time: Instant, position: MutableVector) => void): Ephemeris {
  const last = { time: NaN, position: newVector() };
  return (time) => {
    if (time !== last.time) locate(time, last.position);
    last.time = time;
    return last.position;
  };
}

export function sunEphemeris(): Ephemeris {
  const sun = new Sun();
  return remembering((time, position) => {
    const { rightAscension, declination, distance } = sun.moveTo(time);
    const z = distance * Math.sin(declination);
    const fromAxis = Math.sqrt(distance * distance - z * z);
    setVector(position, fromAxis * Math.cos(rightAscension), fromAxis * Math.sin(rightAscension), z);
  });
}

const angle = (degrees: number): number => wrapAngle(degrees * RADIANS_PER_DEGREE);

/** The Astronomical Almanac's low-precision Moon, of date: good to 0.3° in direction and 0.3% in distance. */
export const moonEphemeris = (): Ephemeris =>
  remembering((time, position) => {
    const centuries = daysSinceJ2000(time) / 36_525;
    const anomaly = angle(135.0 + 477_198.87 * centuries);
    const evection = angle(259.3 - 413_335.36 * centuries);
    const variation = angle(235.7 + 890_534.22 * centuries);
    const fromNode = angle(93.3 + 483_202.02 * centuries);
    const sinAnomaly = Math.sin(anomaly);
    const cosAnomaly = Math.cos(anomaly);
    const sinFromNode = Math.sin(fromNode);
    const cosFromNode = Math.cos(fromNode);

    const longitude = angle(
      218.32 +
        481_267.881 * centuries +
        6.29 * sinAnomaly -
        1.27 * Math.sin(evection) +
        0.66 * Math.sin(variation) +
        0.21 * 2 * sinAnomaly * cosAnomaly -
        0.19 * Math.sin(angle(357.5 + 35_999.05 * centuries)) -
        0.11 * 2 * sinFromNode * cosFromNode,
    );
    // The Almanac's two terms of 0.28° add up to the product here.
    const latitude =
      RADIANS_PER_DEGREE *
      (5.13 * sinFromNode +
        0.56 * sinAnomaly * cosFromNode -
        0.17 * Math.sin(angle(217.6 - 407_332.21 * centuries)));
    const parallax =
      0.9508 +
      0.0518 * cosAnomaly +
      0.0095 * Math.cos(evection) +
      0.0078 * Math.cos(variation) +
      0.0028 * (2 * cosAnomaly * cosAnomaly - 1);

    const distance = EARTH_RADIUS / Math.sin(parallax * RADIANS_PER_DEGREE);
    const inEcliptic = distance * Math.cos(latitude);
    const y = inEcliptic * Math.sin(longitude);
    const z = distance * Math.sin(latitude);
    const obliquity = (23.439 - 0.013 * centuries) * RADIANS_PER_DEGREE;
    const cos = Math.cos(obliquity);
    const sin = Math.sin(obliquity);
    setVector(position, inEcliptic * Math.cos(longitude), y * cos - z * sin, y * sin + z * cos);
  });
