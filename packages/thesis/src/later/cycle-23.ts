import type { Axis } from '@thermosphere/figures';
import { referenceCycle, type SpaceWeather } from '@thermosphere/space-weather';
import { utc } from '@thermosphere/units';
import { years } from '../study/periods.js';

/** The years that the index paper of 2008 covers. */
export const CYCLE_23 = years(1997, 2008);

export const FLUX: Axis = { label: 'Index', unit: 'sfu' };

/** JB2008's solar indices: the column of ISO 14222's monthly tables, and the daily index of the records. */
export const SOLAR_INDICES = [
  { name: 'F10.7', column: 'f107', index: 'jbF107' },
  { name: 'S10.7', column: 's10', index: 's10' },
  { name: 'M10.7', column: 'm10', index: 'm10' },
  { name: 'Y10.7', column: 'y10', index: 'y10' },
] as const;

/** The printed monthly means, each at its own date. */
export const printedCycle = (): SpaceWeather =>
  referenceCycle({ start: { time: utc('1997-01-15'), month: 0 } });
