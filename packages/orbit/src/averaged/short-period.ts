import { EARTH_RADIUS } from '@thermosphere/units';
import type { Ellipse } from '../elements/ellipse.js';
import { setVector, type MutableMotion } from '../forces/force.js';
import { J2 } from '../forces/zonal.js';

/**
 * How far J2 holds the spacecraft outside the ellipse's point, m: Brouwer's short-period term in the radius.
 * It runs from −10 km on an equatorial orbit to +5 km on a polar one, which changes drag by up to a fifth.
 */
function radialOffset({ elements, f, g, w, x, y, radius, eta }: Ellipse): number {
  const semiLatusRectum = elements.a * eta * eta;
  const sinLatitude = (x * f[2] + y * g[2]) / radius;
  const cos2 = w[2] * w[2];
  const sin2ICos2U = 1 - cos2 - 2 * sinLatitude * sinLatitude;
  const eCosF = semiLatusRectum / radius - 1;
  const bracket = 1 + eCosF / (1 + eta) + (2 * eta) / (1 + eCosF);
  return (
    ((J2 * EARTH_RADIUS * EARTH_RADIUS) / (4 * semiLatusRectum)) * (sin2ICos2U - (3 * cos2 - 1) * bracket)
  );
}

/** Moves a point of the mean ellipse to where the spacecraft really is. */
export function displaceByJ2(ellipse: Ellipse, { position }: MutableMotion): void {
  const scale = 1 + radialOffset(ellipse) / ellipse.radius;
  setVector(position, scale * position[0], scale * position[1], scale * position[2]);
}
