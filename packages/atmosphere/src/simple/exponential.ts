import {
  kgPerCubicMetre,
  requireFinite,
  requirePositive,
  type KilogramsPerCubicMetre,
  type Metres,
} from '@thermosphere/units';
import type { Atmosphere } from '../atmosphere.js';

/** One density, the altitude at which it holds, and the height over which it falls by a factor of e. */
export interface ExponentialAtmosphereOptions {
  readonly density: KilogramsPerCubicMetre;
  readonly altitude: Metres;
  readonly scaleHeight: Metres;
}

/** An atmosphere that depends on altitude alone, with one scale height. */
export function exponentialAtmosphere({
  density,
  altitude,
  scaleHeight,
}: ExponentialAtmosphereOptions): Atmosphere {
  requirePositive('density', density);
  requireFinite('altitude', altitude);
  requirePositive('scaleHeight', scaleHeight);
  return {
    name: 'exponential',
    density: (point) =>
      kgPerCubicMetre(
        density * Math.exp((altitude - requireFinite('altitude', point.altitude)) / scaleHeight),
      ),
  };
}
