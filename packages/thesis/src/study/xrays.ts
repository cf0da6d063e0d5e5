import { dailySeries, fillGaps, lowPass, mapSeries, type DailySeries } from '@thermosphere/series';
import { ergFlux, utc } from '@thermosphere/units';
import table from '../generated/goes-xrays.js';

/** The thesis filters the X-rays at this period (section 4.2.2). */
const CUTOFF_DAYS = 24;
/** A filter overshoots, and the model takes a logarithm. */
const FLOOR = ergFlux(1e-5);

/** The X-rays that GOES 2 measured, in W/m², with gaps on days that have no usable value. */
export interface GoesXrays {
  /** At 0.1-0.8 nm, without flares. This drives the thesis's model. */
  readonly background: DailySeries;
  /** At 0.1-0.8 nm, with flares. */
  readonly mean: DailySeries;
}

/** The solar X-rays of January 1980 to May 1983 (Tobiska 1988, Appendix B). */
export function goesXrays(): GoesXrays {
  // A zero background marks a day without data, or with one stray sample in place of a mean.
  const usable = (column: readonly number[]): DailySeries =>
    dailySeries(
      utc(table.date[0]),
      column.map((value, day) => (table.long_background_W_m2[day] > 0 ? value : null)),
    );
  return { background: usable(table.long_background_W_m2), mean: usable(table.long_mean_W_m2) };
}

/** The background as the model takes it: gaps bridged, filtered and floored. */
export function filteredXrays(): DailySeries {
  const bridged = fillGaps(goesXrays().background, { ends: 'hold' });
  return mapSeries(lowPass(bridged, { cutoffDays: CUTOFF_DAYS }), (flux) => Math.max(flux, FLOOR));
}
