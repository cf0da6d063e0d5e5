import { kpFromAp, windInputs, type DriverSpan, type SpaceWeather } from '@thermosphere/space-weather';
import { InputError, km, metresPerSecond, type Instant } from '@thermosphere/units';
import type { GeoPoint, Wind, WindModel } from '../atmosphere.js';
import { Place } from '../physics/place.js';
import { requirePoint } from '../range.js';
import { HWM07_FILES, type Hwm07Coefficients } from './coefficients.js';
import { DisturbanceWind } from './disturbance-wind.js';
import { QuietWind } from './quiet-wind.js';

/** HWM07 with its storm wind. */
export interface Hwm07 extends WindModel {
  /** The two winds whose sum is `wind`. The disturbance is not zero at ap = 0. */
  parts(point: GeoPoint): { readonly quiet: Wind; readonly disturbance: Wind };
  /** Where the 3-hour ap comes from between two times, span by span. */
  drivers(from: Instant, to: Instant): readonly DriverSpan[];
}

const RANGE = { name: 'hwm07', floor: km(0), ceiling: km(2500) };

const windOf = (east: number, north: number): Wind => ({
  northward: metresPerSecond(north),
  eastward: metresPerSecond(east),
});

function quietWindOf(coefficients: Hwm07Coefficients): QuietWind {
  if (coefficients?.quiet) return new QuietWind(coefficients.quiet);
  throw new InputError(
    "HWM07 needs its coefficients: give it what readHwm07Coefficients reads from NRL's files.",
  );
}

/** The quiet-time part of the Horizontal Wind Model 2007 (Drob et al. 2008), from the ground to 2500 km. It needs no indices. */
export function hwm07Quiet(coefficients: Hwm07Coefficients): WindModel {
  const quiet = quietWindOf(coefficients);
  const place = new Place();
  return {
    name: 'hwm07-quiet',
    wind(point) {
      requirePoint(RANGE, point);
      place.moveTo(point);
      quiet.update(place);
      return windOf(quiet.east, quiet.north);
    },
  };
}

/**
 * The Horizontal Wind Model 2007, from the ground to 2500 km: the quiet wind (Drob et al. 2008) plus the
 * disturbance that the present 3-hour ap drives (Emmert et al. 2008). Above about 500 km it is constant.
 */
export function hwm07(weather: SpaceWeather, coefficients: Hwm07Coefficients): Hwm07 {
  const quiet = quietWindOf(coefficients);
  if (!coefficients.storm)
    throw new InputError(
      `HWM07's storm wind needs ${HWM07_FILES.disturbance} and ${HWM07_FILES.magneticGrid} too.`,
    );
  const disturbance = new DisturbanceWind(coefficients.storm);
  const inputs = windInputs(weather);
  const place = new Place();

  function evaluate(point: GeoPoint): void {
    requirePoint(RANGE, point);
    place.moveTo(point);
    quiet.update(place);
    disturbance.update(place, kpFromAp(inputs.at(point.time).ap));
  }

  return {
    name: RANGE.name,
    wind(point) {
      evaluate(point);
      return windOf(quiet.east + disturbance.east, quiet.north + disturbance.north);
    },
    parts(point) {
      evaluate(point);
      return {
        quiet: windOf(quiet.east, quiet.north),
        disturbance: windOf(disturbance.east, disturbance.north),
      };
    },
    drivers: inputs.spans,
  };
}
