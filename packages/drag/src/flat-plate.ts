import {
  inDegrees,
  requireFinite,
  requireOneOf,
  requirePositive,
  requireWithin,
  type Kelvin,
  type Radians,
} from '@thermosphere/units';
import { erf, SQRT_PI } from './erf.js';

/** A thin plate in a free-molecular flow, wetted on both sides. */
export interface PlateOptions {
  /** The molecular speed ratio S. */
  readonly speedRatio: number;
  /** The angle between the flow and the plate's surface: 90° is face on. */
  readonly angleOfAttack: Radians;
}

/** A plate that re-emits every molecule diffusely, at the wall's temperature. */
export interface DiffusePlateOptions extends PlateOptions {
  /** The speed ratio S_w at the wall's temperature. */
  readonly wallSpeedRatio: number;
  /** The thesis prints a wall term twice what pressure and shear integrate to. Corrected unless given. */
  readonly wallTerm?: 'corrected' | 'printed';
}

/** A face-on plate in a flow so fast that the gas's own motion does not count. */
export interface CookOptions {
  /** The energy accommodation coefficient, from 0 to 1. */
  readonly accommodation: number;
  readonly wallTemperature: Kelvin;
  /** The kinetic temperature of the impact, not the temperature of the gas: see `impactTemperature`. */
  readonly impactTemperature: Kelvin;
}

function sineOfAttack({ speedRatio, angleOfAttack }: PlateOptions): number {
  requirePositive('speedRatio', speedRatio);
  requireWithin(
    'angleOfAttack',
    inDegrees(requireFinite('angleOfAttack', angleOfAttack)),
    [0, 180],
    'degrees',
  );
  return Math.sin(angleOfAttack);
}

/**
 * The drag coefficient of a diffusely reflecting plate, on the area of one face
 * (Stalder and Zurick 1951; Tobiska 1988, eq. 5.10).
 */
export function diffusePlateCd(options: DiffusePlateOptions): number {
  const { speedRatio, wallSpeedRatio, wallTerm = 'corrected' } = options;
  const sine = sineOfAttack(options);
  const normalRatio = speedRatio * sine;
  const impact =
    Math.exp(-(normalRatio ** 2)) + SQRT_PI * normalRatio * (1 + 0.5 / speedRatio ** 2) * erf(normalRatio);
  const wallFactor = requireOneOf('wall term', wallTerm, ['corrected', 'printed']) === 'printed' ? 1 : 0.5;
  const wall =
    (wallFactor * Math.PI * speedRatio * sine ** 2) / requirePositive('wallSpeedRatio', wallSpeedRatio);
  return (2 / (SQRT_PI * speedRatio)) * (impact + wall);
}

/** The drag coefficient of a mirror-like plate, on the area of one face (Tobiska 1988, eq. 5.11). */
export function specularPlateCd(options: PlateOptions): number {
  const sine = sineOfAttack(options);
  const normalRatio = options.speedRatio * sine;
  const pressure =
    normalRatio * Math.exp(-(normalRatio ** 2)) + SQRT_PI * (0.5 + normalRatio ** 2) * erf(normalRatio);
  return ((4 * sine) / (SQRT_PI * options.speedRatio ** 2)) * pressure;
}

/** Cook's drag coefficient, on the projected area (Cook 1965; Tobiska 1988, eqs. 5.13 and 5.14). */
export function cookCd({ accommodation, wallTemperature, impactTemperature }: CookOptions): number {
  const temperatureRatio =
    requirePositive('wallTemperature', wallTemperature) /
    requirePositive('impactTemperature', impactTemperature);
  const rebound = Math.sqrt(
    1 + requireWithin('accommodation', accommodation, [0, 1]) * (temperatureRatio - 1),
  );
  return 2 * (1 + (2 / 3) * rebound);
}
