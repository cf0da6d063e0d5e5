import { mix, MS_PER_DAY, requireWithin } from '@thermosphere/units';
import table from './generated/kp-to-ap.js';

/** The ap of each third of Kp, from 0o to 9o (ISO 14222, Table B.3). */
const AP_OF_THIRD = table.ap;
const LAST = AP_OF_THIRD.length - 1;

/** The ap, in units of 2 nT, of a Kp from 0 to 9. Linear between the thirds of ISO 14222, Table B.3. */
export function apFromKp(kp: number): number {
  const thirds = 3 * requireWithin('Kp', kp, [0, 9]);
  // Files write a third as 4.3, 4.33 or 4.333, and mean the table's own entry.
  const nearest = Math.round(thirds);
  if ([10, 100, 1000].some((scale) => kp === Math.round((scale * nearest) / 3) / scale))
    return AP_OF_THIRD[nearest];
  const below = Math.floor(thirds);
  return mix(AP_OF_THIRD[below], AP_OF_THIRD[below + 1], thirds - below);
}

/** The Kp of an ap from 0 to 400. Linear between the entries of ISO 14222, Table B.3. */
export function kpFromAp(ap: number): number {
  if (!(ap >= 0 && ap <= 400)) requireWithin('ap', ap, [0, 400]);
  let below = 0;
  while (below < LAST - 1 && AP_OF_THIRD[below + 1] <= ap) below++;
  return (below + (ap - AP_OF_THIRD[below]) / (AP_OF_THIRD[below + 1] - AP_OF_THIRD[below])) / 3;
}

/** The delay from geomagnetic activity to heating in Jacchia's models: 0.279 day, in ms. */
export const GEOMAGNETIC_LAG = 0.279 * MS_PER_DAY;

/** The rise of exospheric temperature, in K, at a 3-hour ap (Jacchia 1970). MET and JB2006 use it as it is. */
export const heatingFromAp = (ap: number): number => ap + 100 * (1 - Math.exp(-0.08 * ap));

/** Above this ap, JB2008 leaves the heating to its storm equations. */
export const QUIET_AP_LIMIT = 50;

/** JB2008's dTc outside storms, in K (Bowman et al. 2008). */
export const quietHeating = (ap: number): number => heatingFromAp(Math.min(ap, QUIET_AP_LIMIT));
