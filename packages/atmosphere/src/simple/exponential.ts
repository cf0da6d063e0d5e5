import {
  InputError,
  kgPerCubicMetre,
  quote,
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

/** No air has a scale height under a few kilometres, so a value below this, in m, is a slip of units. */
const LEAST_SCALE_HEIGHT = 1000;

export function requireScaleHeight(name: string, height: Metres): Metres {
  if (requirePositive(name, height) >= LEAST_SCALE_HEIGHT) return height;
  throw new InputError(
    `${name} is only ${quote(height)} m. Were kilometres given for metres? km() converts them.`,
  );
}

/** An atmosphere that depends on altitude alone, with one scale height. */
export function exponentialAtmosphere({
  density,
  altitude,
  scaleHeight,
}: ExponentialAtmosphereOptions): Atmosphere {
  requirePositive('density', density);
  requireFinite('altitude', altitude);
  requireScaleHeight('scaleHeight', scaleHeight);
  return {
    name: 'exponential',
    density: (point) =>
      kgPerCubicMetre(
        density * Math.exp((altitude - requireFinite('altitude', point.altitude)) / scaleHeight),
      ),
  };
}
