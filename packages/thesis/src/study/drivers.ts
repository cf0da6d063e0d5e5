import { f107FromXrays, lymanAlphaFromF107 } from '@thermosphere/euv-flux';
import { mapSeries, type DailySeries } from '@thermosphere/series';
import { wattsPerSquareMetre } from '@thermosphere/units';
import type { Observations } from './observations.js';
import { DAILY_RUN, during } from './periods.js';
import { filteredXrays } from './xrays.js';

/** The periods at which the thesis filters its other indices (section 4.2.2). */
export const CUTOFF_DAYS = { lymanAlpha: 10, ap: 22, f107: 24 } as const;

/** What drives the daily run, on each of its days. */
export interface Drivers {
  /** Filtered, W/m². */
  readonly xrayBackground: DailySeries;
  /** Filtered, W/m², on the scale of LASP's composite. */
  readonly lymanAlpha: DailySeries;
  readonly lymanAlphaSource: 'observed' | 'derived';
  /** At 1 AU. Only the variants of section 6.3 read it. */
  readonly f107?: DailySeries;
}

export function driversOf(observations: Observations): Drivers {
  const xrayBackground = during(filteredXrays(), DAILY_RUN);
  const observed = observations.filtered('lymanAlpha', DAILY_RUN, CUTOFF_DAYS.lymanAlpha);
  return {
    xrayBackground,
    lymanAlpha:
      observed ??
      mapSeries(xrayBackground, (flux) => lymanAlphaFromF107(f107FromXrays(wattsPerSquareMetre(flux)))),
    lymanAlphaSource: observed ? 'observed' : 'derived',
    f107: observations.complete('f107Adjusted', DAILY_RUN),
  };
}
