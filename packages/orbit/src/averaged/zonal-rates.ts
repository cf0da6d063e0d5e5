import { EARTH_MU, EARTH_RADIUS } from '@thermosphere/units';
import type { Ellipse } from '../elements/ellipse.js';
import { J2, J3, J4 } from '../forces/zonal.js';
import type { Rates } from './rates.js';

/**
 * The zonal disturbing function averaged over a revolution, secular and long-period parts together, with the
 * terms in J2² (Brouwer 1959). Its arguments, a, e², cos i and ζ = e sin i sin ω, are regular on every orbit.
 */
function disturbingFunction(a: number, e2: number, cos: number, zeta: number): number {
  const eta = Math.sqrt(1 - e2);
  const ratio = EARTH_RADIUS / (a * (1 - e2));
  const cos2 = cos * cos;
  const cos4 = cos2 * cos2;
  /** e² sin²i cos 2ω. */
  const longPeriod = e2 * (1 - cos2) - 2 * zeta * zeta;

  const second = (J2 / 4) * (3 * cos2 - 1);
  const third = (3 / 8) * J3 * zeta * (5 * cos2 - 1);
  const fourth =
    (-3 / 128) * J4 * ((2 + 3 * e2) * (3 - 30 * cos2 + 35 * cos4) + 10 * (7 * cos2 - 1) * longPeriod);
  const secondSquared =
    (3 / 128) *
    J2 *
    J2 *
    ((1 - e2) * (5 - 18 * cos2 + 5 * cos4) +
      4 * eta * (1 - 6 * cos2 + 9 * cos4) -
      5 * (1 - 2 * cos2 - 7 * cos4) +
      2 * (1 - 15 * cos2) * longPeriod);
  return (EARTH_MU / a) * eta * ratio * ratio * (second + ratio * (third + ratio * (fourth + secondSquared)));
}

/** Central differences over this step give the function's slopes to nine digits. */
const STEP = 1e-6;

/** Adds the rates that J2, J3 and J4 cause, by Lagrange's planetary equations. */
export function addZonalRates(ellipse: Ellipse, rates: Rates): void {
  const { f, g, w, eta, circularMomentum } = ellipse;
  const { a, h, k, p, q, sense } = ellipse.elements;
  const e2 = h * h + k * k;
  const cos = w[2];
  const zeta = k * f[2] + h * g[2];

  // Each slope is divided by √(μa), and the first is a ∂/∂a.
  const scale = 1 / (2 * STEP * circularMomentum);
  const byAxis =
    scale *
    (disturbingFunction(a * (1 + STEP), e2, cos, zeta) - disturbingFunction(a * (1 - STEP), e2, cos, zeta));
  const byE2 =
    scale * (disturbingFunction(a, e2 + STEP, cos, zeta) - disturbingFunction(a, e2 - STEP, cos, zeta));
  const byCos =
    scale * (disturbingFunction(a, e2, cos + STEP, zeta) - disturbingFunction(a, e2, cos - STEP, zeta));
  const byZeta =
    scale * (disturbingFunction(a, e2, cos, zeta + STEP) - disturbingFunction(a, e2, cos, zeta - STEP));

  const nodeTurn = -byCos / eta;
  const frameTurn = (sense - cos) * nodeTurn + (byZeta * cos * (sense * q * h - p * k)) / eta;
  const poleScale = (byZeta * cos * (1 + p * p + q * q)) / (2 * eta);
  rates.nodeTurn += nodeTurn;
  rates.perigeeTurn += 2 * eta * byE2 + frameTurn;
  rates.h += eta * byZeta * f[2];
  rates.k -= eta * byZeta * g[2];
  rates.p += poleScale * h;
  rates.q += poleScale * k * sense;
  rates.longitude += -2 * byAxis + (eta / (1 + eta)) * (2 * e2 * byE2 + zeta * byZeta) + frameTurn;
}
