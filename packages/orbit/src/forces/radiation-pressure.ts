import { ASTRONOMICAL_UNIT, EARTH_RADIUS } from '@thermosphere/units';
import type { Vector3 } from '../orbit.js';
import { dot, newVector, setVector } from '../vector.js';
import type { Ephemeris } from './ephemeris.js';
import type { Force } from '../force.js';

/** The pressure of sunlight on a black surface at 1 AU, N/m². */
const SOLAR_PRESSURE = 4.56e-6;
/** The nominal radius of IAU 2015, m. */
const SUN_RADIUS = 6.957e8;

/** The part of the Sun's disc that a spherical Earth leaves in view, taking its limb as a straight edge. */
export function sunlitFraction(position: Vector3, sun: Vector3): number {
  const sunDistance = Math.sqrt(dot(sun, sun));
  const behind = -dot(position, sun) / sunDistance;
  if (behind <= 0) return 1;
  const fromAxis = Math.sqrt(Math.max(0, dot(position, position) - behind * behind));
  // How far the Sun's centre stands clear of the limb, in radii of its disc.
  const clear = (fromAxis - EARTH_RADIUS) / ((behind * SUN_RADIUS) / sunDistance);
  if (Math.abs(clear) >= 1) return clear > 0 ? 1 : 0;
  return 0.5 + (Math.asin(clear) + clear * Math.sqrt(1 - clear * clear)) / Math.PI;
}

/** Sunlight on a sphere with the given Cr·A/m, in m²/kg. */
export function radiationPressure(coefficient: number, sunAt: Ephemeris): Force {
  const result = newVector();
  const strength = SOLAR_PRESSURE * ASTRONOMICAL_UNIT ** 2 * coefficient;
  return {
    name: 'radiation-pressure',
    slow: true,
    // The shadow's edges fall between points. A light body feels that error more, so it gets more of them.
    points: Math.min(128, Math.ceil(6 + 40 * Math.sqrt(coefficient))),
    acceleration({ time, position }) {
      const sun = sunAt(time);
      const x = position[0] - sun[0];
      const y = position[1] - sun[1];
      const z = position[2] - sun[2];
      const squared = x * x + y * y + z * z;
      const scale = (strength * sunlitFraction(position, sun)) / (squared * Math.sqrt(squared));
      return setVector(result, scale * x, scale * y, scale * z);
    },
  };
}
