import type { Vector3 } from '../orbit.js';
import { dot, newVector, setVector, type MutableVector } from '../vector.js';
import { moonEphemeris, sunEphemeris } from './ephemeris.js';
import type { Force } from '../force.js';

// Gravitational parameters of JPL's DE440, m³/s².
const SUN_MU = 1.32712440041e20;
const MOON_MU = 4.902800118e12;

/** Adds a body's pull on the spacecraft, less its pull on the Earth. */
function addTide(sum: MutableVector, mu: number, body: Vector3, position: Vector3): void {
  const x = body[0] - position[0];
  const y = body[1] - position[1];
  const z = body[2] - position[2];
  const fromSpacecraft = x * x + y * y + z * z;
  const fromEarth = dot(body, body);
  const direct = mu / (fromSpacecraft * Math.sqrt(fromSpacecraft));
  const indirect = mu / (fromEarth * Math.sqrt(fromEarth));
  sum[0] += direct * x - indirect * body[0];
  sum[1] += direct * y - indirect * body[1];
  sum[2] += direct * z - indirect * body[2];
}

/** The Sun and the Moon as point masses. */
export function sunAndMoon(sun = sunEphemeris()): Force {
  const moon = moonEphemeris();
  const result = newVector();
  return {
    name: 'sun-and-moon',
    slow: true,
    // Five points average the tide's quadrupole and octupole exactly, at any eccentricity.
    points: 5,
    acceleration({ time, position }) {
      setVector(result, 0, 0, 0);
      addTide(result, SUN_MU, sun(time), position);
      addTide(result, MOON_MU, moon(time), position);
      return result;
    },
  };
}
