import { dailyMeans, dailySeries, type DailySeries } from '@thermosphere/series';
import { hourOfDay, InputError, type Instant } from '@thermosphere/units';

/**
 * The daily X-ray background, in the unit of the samples, by Bouwer's method (Tobiska 1988, section 2.4).
 * Each UTC day is averaged in three bins of 8 hours. The background is the middle bin or the mean of the outer
 * two, whichever is lower, so that a flare in one bin does not reach noon. If only one of these two can be had,
 * it is taken; if neither, the day is a gap. Samples that are not above zero are fill values, and left out.
 */
export function dailyXrayBackground(times: ArrayLike<Instant>, fluxes: ArrayLike<number>): DailySeries {
  if (times.length !== fluxes.length) {
    throw new InputError(
      `Give a flux for each time: there are ${times.length} times and ${fluxes.length} fluxes.`,
    );
  }
  const [early, middle, late] = [0, 1, 2].map((bin) =>
    dailyMeans(
      times,
      Float64Array.from(fluxes, (flux, i) =>
        flux > 0 && Math.floor(hourOfDay(times[i]) / 8) === bin ? flux : NaN,
      ),
    ),
  );
  const orInfinity = (value: number): number => (Number.isNaN(value) ? Infinity : value);
  const lower = middle.values.map((noon, day) =>
    Math.min(orInfinity(noon), orInfinity((early.values[day] + late.values[day]) / 2)),
  );
  return dailySeries(middle.start, lower);
}
