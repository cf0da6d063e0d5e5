import {
  ATOMIC_MASS,
  BOLTZMANN,
  inKm,
  InputError,
  kelvin,
  kgPerCubicMetre,
  km,
  perCubicMetre,
  requireOneOf,
  requirePositive,
  requireWithin,
  type Composition,
  type Gas,
  type Kelvin,
  type Metres,
  type PerCubicMetre,
} from '@thermosphere/units';
import type { Air, Atmosphere, GeoPoint } from '../atmosphere.js';
import { BatesProfile, BOUNDARY_KM, Level, logDiffusiveRatio } from '../physics/bates-profile.js';
import { requireAltitude } from '../range.js';

/** A Bates profile from 120 km up. What is left out is that of the U.S. Standard Atmosphere 1976. */
export interface BatesAtmosphereOptions {
  readonly exosphericTemperature: Kelvin;
  /** The temperature at 120 km: 360 K unless given. */
  readonly boundaryTemperature?: Kelvin;
  /** The number density of each gas at 120 km. */
  readonly boundaryComposition?: Composition;
  /** The height over which the gap to the exospheric temperature closes by a factor of e: 53 km unless given. */
  readonly temperatureScale?: Metres;
}

const RANGE = { name: 'bates', floor: km(BOUNDARY_KM), ceiling: km(2500) };
// The air at 120 km (m⁻³), gravity and thermal diffusion are those of the U.S. Standard Atmosphere 1976.
const STANDARD_COMPOSITION = { N2: 3.726e17, O: 9.275e16, O2: 4.395e16, Ar: 1.366e15, He: 3.888e13 };
const EARTH_RADIUS_KM = 6356.766;
const BOUNDARY_GRAVITY = 9.80665 / (1 + BOUNDARY_KM / EARTH_RADIUS_KM) ** 2;

/** In u. */
const MASS = {
  N2: 28.0134,
  O2: 31.9988,
  O: 15.9994,
  N: 14.0067,
  Ar: 39.948,
  He: 4.0026,
  H: 1.008,
  NO: 30.006,
  CO2: 44.01,
};
const THERMAL_DIFFUSION: Partial<Record<Gas, number>> = { He: -0.4, H: -0.25 };

function profileOf(options: BatesAtmosphereOptions): BatesProfile {
  const { exosphericTemperature, boundaryTemperature = 360, temperatureScale = km(1 / 0.01875) } = options;
  requireWithin('boundaryTemperature', boundaryTemperature, [100, 2000], 'K');
  requireWithin('exosphericTemperature', exosphericTemperature, [boundaryTemperature + 1, 10_000], 'K');
  requireWithin('temperatureScale', temperatureScale, [km(1), km(1000)], 'm');
  return Object.assign(new BatesProfile(), {
    exosphericTemperature,
    boundaryTemperature,
    boundaryGradient: (exosphericTemperature - boundaryTemperature) / inKm(temperatureScale),
    earthRadiusKm: EARTH_RADIUS_KM,
    gravityOverGasConstant: (1000 * BOUNDARY_GRAVITY * ATOMIC_MASS) / BOLTZMANN,
  });
}

/** Bates's (1959) temperature profile, with each gas in diffusive equilibrium in closed form (Walker 1965). */
export function batesAtmosphere(options: BatesAtmosphereOptions): Atmosphere {
  const profile = profileOf(options);
  const gases = Object.entries(options.boundaryComposition ?? STANDARD_COMPOSITION).map(
    ([name, atBoundary]) => ({
      gas: requireOneOf('gas', name, Object.keys(MASS) as (keyof typeof MASS)[]),
      atBoundary: requirePositive(`boundaryComposition.${name}`, atBoundary),
    }),
  );
  if (gases.length === 0) throw new InputError('boundaryComposition must hold at least one gas.');
  const level = new Level();

  function air({ altitude }: GeoPoint): Air {
    requireAltitude(RANGE, altitude);
    level.altitudeKm = inKm(altitude);
    profile.fill(level);
    const composition: Partial<Record<Gas, PerCubicMetre>> = {};
    let density = 0;
    for (const { gas, atBoundary } of gases) {
      const number = atBoundary * Math.exp(logDiffusiveRatio(level, MASS[gas], THERMAL_DIFFUSION[gas] ?? 0));
      composition[gas] = perCubicMetre(number);
      density += number * MASS[gas] * ATOMIC_MASS;
    }
    return {
      density: kgPerCubicMetre(density),
      temperature: kelvin(level.temperature),
      exosphericTemperature: kelvin(profile.exosphericTemperature),
      composition,
    };
  }

  return { ...RANGE, air, density: (point) => air(point).density };
}
