import type { Entry } from '../figures/entry.js';
import { FORECAST_FIGURES } from './forecasts.js';
import { ISO_FIGURES } from './iso-profiles.js';
import { SEMIANNUAL_FIGURES } from './semiannual.js';
import { SOLAR_INDEX_FIGURES } from './solar-indices.js';
import { STORM_DENSITY } from './storm-density.js';
import { STORM_FIGURES } from './storms.js';

export const LATER_SECTIONS: Readonly<Record<string, readonly Entry[]>> = {
  'The solar indices': SOLAR_INDEX_FIGURES,
  Storms: [...STORM_FIGURES, STORM_DENSITY],
  'The semiannual variation': SEMIANNUAL_FIGURES,
  Forecasts: FORECAST_FIGURES,
  "ISO 14222's profiles and scenarios": ISO_FIGURES,
};

/** The figures of the later papers. The numbers are ours: each caption names its source. */
export const LATER_FIGURES: readonly Entry[] = Object.values(LATER_SECTIONS).flat();
