import { inKm, InputError, quote, type KilogramsPerCubicMetre } from '@thermosphere/units';
import type { Atmosphere, GeoPoint } from '../atmosphere.js';

/** Returns an atmosphere, and refuses anything else, such as a model that has not been handed space weather. */
export function requireAtmosphere(atmosphere: Atmosphere): Atmosphere {
  if (typeof atmosphere?.density === 'function') return atmosphere;
  throw new InputError(
    'atmosphere must be a model with a density function, such as jb2008(referenceCycle()).',
  );
}

/** The density of an atmosphere that may be a user's own, refused unless it is a finite number from zero up. */
export function checkedDensity(atmosphere: Atmosphere, point: GeoPoint): KilogramsPerCubicMetre {
  return requireDensity(atmosphere, point, atmosphere.density(point));
}

export function requireDensity<T extends number>(
  { name }: Atmosphere,
  { altitude }: GeoPoint,
  density: T,
): T {
  if (Number.isFinite(density) && density >= 0) return density;
  throw new InputError(
    `The atmosphere ${quote(name)} gave ${quote(density)} at ${quote(inKm(altitude))} km. ` +
      'A density must be a finite number of kg/m³, and not negative.',
  );
}
