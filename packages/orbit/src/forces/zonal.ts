import { EARTH_MU, EARTH_RADIUS } from '@thermosphere/units';
import type { Force } from '../force.js';
import { newVector, setVector } from '../vector.js';

// Unnormalised zonal harmonics of EGM96.
export const J2 = 1.08262668e-3;
export const J3 = -2.53265649e-6;
export const J4 = -1.61962159e-6;

/** The gradient of −(μ/r) Σ Jₙ (R/r)ⁿ Pₙ(sin φ), for n from 2 to 4. */
export function zonalHarmonics(): Force {
  const result = newVector();
  return {
    name: 'zonal-harmonics',
    acceleration({ position }) {
      const x = position[0];
      const y = position[1];
      const z = position[2];
      const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
      const ratio = EARTH_RADIUS * inverse;
      const sin = z * inverse;
      const sin2 = sin * sin;
      // The slopes P′ₙ of the Legendre polynomials. Degree n pulls outwards as P′ₙ₊₁, and southwards as P′ₙ.
      const slope2 = 3 * sin;
      const slope3 = 7.5 * sin2 - 1.5;
      const slope4 = (17.5 * sin2 - 7.5) * sin;
      const slope5 = (39.375 * sin2 - 26.25) * sin2 + 1.875;
      const scale = EARTH_MU * inverse * inverse * ratio * ratio;
      const outward = scale * (J2 * slope3 + ratio * (J3 * slope4 + ratio * J4 * slope5)) * inverse;
      const southward = scale * (J2 * slope2 + ratio * (J3 * slope3 + ratio * J4 * slope4));
      return setVector(result, outward * x, outward * y, outward * z - southward);
    },
  };
}
