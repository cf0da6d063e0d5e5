import {
  CoverageError,
  InputError,
  interpolate,
  isoTime,
  kgPerCubicMetre,
  metres,
  requireFinite,
  requireList,
  requirePositive,
  type Instant,
  type KilogramsPerCubicMetre,
  type Metres,
} from '@thermosphere/units';
import type { Atmosphere } from '../atmosphere.js';
import { requireAltitude } from '../range.js';
import { requireScaleHeight } from './exponential.js';

/** One density for each altitude. */
export interface TabulatedAtmosphereOptions {
  /** `table` unless given. */
  readonly name?: string;
  /** Rising. */
  readonly altitudes: readonly Metres[];
  readonly densities: readonly KilogramsPerCubicMetre[];
}

/** One density for each time. */
export interface TimeSeriesAtmosphereOptions {
  /** `series` unless given. */
  readonly name?: string;
  /** Rising. */
  readonly times: readonly Instant[];
  readonly densities: readonly KilogramsPerCubicMetre[];
  /** The altitude of the densities, and their scale height. Without it they hold at every altitude. */
  readonly falloff?: { readonly altitude: Metres; readonly scaleHeight: Metres };
}

/** Interpolates the logarithm of the densities, linearly, between rising keys. */
function logLinear(
  what: string,
  given: readonly number[],
  densities: readonly number[],
): (key: number) => number {
  if (requireList(what, given).length < 2 || given.length !== requireList('densities', densities).length) {
    throw new InputError(
      `Give at least two ${what}, and one density for each: there are ${given.length} and ${densities.length}.`,
    );
  }
  const keys = Float64Array.from(given, (key, at) => requireFinite(`${what}[${at}]`, key));
  const logs = Float64Array.from(densities, (density, at) =>
    Math.log(requirePositive(`densities[${at}]`, density)),
  );
  const fall = keys.findIndex((key, at) => at > 0 && key <= keys[at - 1]);
  if (fall > 0)
    throw new InputError(`${what} must rise, and ${what}[${fall}] does not. Sort them, without repeats.`);

  return (key) => Math.exp(interpolate(keys, logs, key));
}

/** Your own height profile, exponential between its rows. It does not answer beyond them. */
export function tabulatedAtmosphere({
  name = 'table',
  altitudes,
  densities,
}: TabulatedAtmosphereOptions): Atmosphere {
  const densityAt = logLinear('altitudes', altitudes, densities);
  const range = { name, floor: metres(altitudes[0]), ceiling: metres(altitudes[altitudes.length - 1]) };
  return {
    ...range,
    density({ altitude }) {
      requireAltitude(range, altitude);
      return kgPerCubicMetre(densityAt(altitude));
    },
  };
}

/** Your own series of densities, exponential between its times. It does not answer beyond them. */
export function timeSeriesAtmosphere({
  name = 'series',
  times,
  densities,
  falloff,
}: TimeSeriesAtmosphereOptions): Atmosphere {
  const densityAt = logLinear('times', times, densities);
  const [first, last] = [times[0], times[times.length - 1]];
  const reference = falloff ? requireFinite('falloff.altitude', falloff.altitude) : 0;
  const scaleHeight = falloff ? requireScaleHeight('falloff.scaleHeight', falloff.scaleHeight) : Infinity;
  return {
    name,
    density({ time, altitude }) {
      if (requireFinite('time', time) < first || time > last) {
        throw new CoverageError(
          `${name} has densities from ${isoTime(first)} to ${isoTime(last)}, not for ${isoTime(time)}.`,
        );
      }
      const thinning = Math.exp((reference - requireFinite('altitude', altitude)) / scaleHeight);
      return kgPerCubicMetre(densityAt(time) * thinning);
    },
  };
}
