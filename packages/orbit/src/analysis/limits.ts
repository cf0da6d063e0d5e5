import type { Atmosphere } from '@thermosphere/atmosphere';
import {
  elapsed,
  inDays,
  inKm,
  inYears,
  km,
  metres,
  OutOfRangeError,
  quote,
  requirePositive,
  requireWithin,
  squareMetres,
  type Instant,
  type Metres,
  type Radians,
  type Seconds,
  type SquareMetres,
} from '@thermosphere/units';
import { DEFAULT_REENTRY_ALTITUDE, MOST_DAYS } from '../check-options.js';
import { circularOrbit } from '../conversion/convert.js';
import type { Orbit } from '../orbit.js';
import { predictLifetime } from '../predict-lifetime.js';
import type { LifetimePrediction, OrbitPhysics } from '../prediction.js';
import type { Spacecraft } from '../spacecraft.js';

/** The lifetimes, in years, that the disposal rules allow. Figures mark them. */
export const DISPOSAL_YEARS = [5, 25] as const;

/** Whether an orbit re-enters within a time of its epoch; `null` if the run stopped too soon to tell. */
export function meetsLimit({ lifetime, history, final }: LifetimePrediction, limit: Seconds): boolean | null {
  requirePositive('limit', limit);
  if (lifetime !== null) return lifetime <= limit;
  return elapsed(history[0].epoch, final.epoch) >= limit ? false : null;
}

/** The physics of a run that is searched for, and the longest lifetime allowed, such as `years(25)`. */
export interface LimitOptions extends OrbitPhysics {
  readonly atmosphere: Atmosphere;
  readonly limit: Seconds;
  /** 120 km by default. */
  readonly reentryAltitude?: Metres;
}

/** A circular orbit without its altitude, and the spacecraft in it. */
export interface HighestOrbitOptions extends LimitOptions {
  readonly epoch: Instant;
  readonly inclination: Radians;
  /** Right ascension of the ascending node; zero by default. */
  readonly node?: Radians;
  readonly spacecraft: Spacecraft;
}

/** An orbit, and a spacecraft without its area. */
export interface LeastAreaOptions extends LimitOptions {
  readonly orbit: Orbit;
  readonly spacecraft: Omit<Spacecraft, 'area'>;
}

/** The top of the low-orbit region that the disposal rules protect. */
const HIGHEST_ORBIT = km(2000);
const ALTITUDE_TOLERANCE = 100;
/** From a block of metal to a bare film, in m²/kg. */
const AREA_TO_MASS = { least: 1e-6, most: 100 };
const AREA_TOLERANCE = 1e-3;

interface Found {
  readonly value: number;
  readonly prediction: LifetimePrediction;
}

/** Halves the way from a value that meets the limit to one that fails. Neither end is tried, so it may find one. */
function bisect(
  [meets, fails]: [number, number],
  tolerance: number,
  predict: (value: number) => LifetimePrediction,
): Found | 'none meets' | 'all meet' {
  const farEnd = fails;
  let found: Found | undefined;
  while (Math.abs(fails - meets) > tolerance) {
    const value = (meets + fails) / 2;
    const prediction = predict(value);
    if (prediction.lifetime === null) fails = value;
    else [meets, found] = [value, { value, prediction }];
  }
  return fails === farEnd ? 'all meet' : (found ?? 'none meets');
}

const limitInDays = (limit: Seconds): number =>
  requireWithin('limit', inDays(requirePositive('limit', limit)), [1, MOST_DAYS], 'days');
const limitText = (limit: Seconds): string => `${quote(+inYears(limit).toPrecision(4))} years`;

/** The highest circular orbit that re-enters within a limit, to 0.1 km, with its decay. */
export function highestCircularOrbit(options: HighestOrbitOptions): {
  readonly altitude: Metres;
  readonly prediction: LifetimePrediction;
} {
  const { limit, epoch, inclination, node, ...physics } = options;
  const maxDays = limitInDays(limit);
  const lowest = physics.reentryAltitude ?? DEFAULT_REENTRY_ALTITUDE;
  const found = bisect([lowest, HIGHEST_ORBIT], ALTITUDE_TOLERANCE, (altitude) =>
    predictLifetime({
      ...physics,
      maxDays,
      orbit: circularOrbit({ epoch, inclination, node, altitude: metres(altitude) }),
    }),
  );
  if (typeof found !== 'string') return { altitude: metres(found.value), prediction: found.prediction };
  throw new OutOfRangeError(
    `${found === 'all meet' ? 'Every' : 'No'} circular orbit up to ${inKm(HIGHEST_ORBIT)} km re-enters within ` +
      `${limitText(limit)}. Check the spacecraft's mass and area.`,
  );
}

/** The least cross-section with which an orbit re-enters within a limit, to 0.1%, with its decay. */
export function leastArea(options: LeastAreaOptions): {
  readonly area: SquareMetres;
  readonly prediction: LifetimePrediction;
} {
  const { limit, spacecraft, ...physics } = options;
  const maxDays = limitInDays(limit);
  const mass = requirePositive('spacecraft.mass', spacecraft?.mass);
  const areaOf = (logRatio: number): SquareMetres => squareMetres(mass * Math.exp(logRatio));
  const { least, most } = AREA_TO_MASS;
  const found = bisect([Math.log(most), Math.log(least)], AREA_TOLERANCE, (logRatio) =>
    predictLifetime({ ...physics, maxDays, spacecraft: { ...spacecraft, area: areaOf(logRatio) } }),
  );
  if (typeof found !== 'string') return { area: areaOf(found.value), prediction: found.prediction };
  throw new OutOfRangeError(
    found === 'all meet'
      ? `This orbit re-enters within ${limitText(limit)} with any area: even ${least} m² for each kilogram.`
      : `No area up to ${most} m² for each kilogram brings this orbit down within ${limitText(limit)}.`,
  );
}
