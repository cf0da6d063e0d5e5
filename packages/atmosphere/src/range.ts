import { inDegrees, inKm, OutOfRangeError, quote, requireFinite, requireTime } from '@thermosphere/units';
import type { Metres } from '@thermosphere/units';
import type { GeoPoint } from './atmosphere.js';

/** A model's name and the altitudes between which it answers. */
export interface ModelRange {
  readonly name: string;
  readonly floor: Metres;
  readonly ceiling: Metres;
}

/** A pole, with room for the rounding of whoever computed it. */
const POLE = Math.PI / 2 + 1e-6;

/** Refuses an altitude outside a model's range. */
export function requireAltitude(model: ModelRange, altitude: Metres): void {
  if (!(altitude >= model.floor && altitude <= model.ceiling)) refuseAltitude(model, altitude);
}

/** Refuses a point that is not a time and place, or lies outside a model's range. */
export function requirePoint(model: ModelRange, point: GeoPoint): void {
  requireAltitude(model, point?.altitude);
  if (!(Math.abs(point.latitude) <= POLE && Number.isFinite(point.longitude + point.time)))
    refusePlace(point);
}

function likelyCause({ floor, ceiling }: ModelRange, height: number): string {
  const fits = (kilometres: number): boolean => kilometres >= inKm(floor) && kilometres <= inKm(ceiling);
  if (height > 20 * inKm(ceiling) && fits(height / 1000))
    return ' Was it given in metres where kilometres are meant?';
  if (height < 3 && fits(height * 1000)) return ' Were kilometres given for metres?';
  return height >= 0 && height < inKm(floor) ? ' nrlmsise00 answers from the ground up.' : '';
}

function refuseAltitude(model: ModelRange, altitude: Metres): never {
  const height = inKm(requireFinite('altitude', altitude));
  throw new OutOfRangeError(
    `${model.name} answers from ${quote(inKm(model.floor))} to ${quote(inKm(model.ceiling))} km, ` +
      `not at ${quote(height)} km.${likelyCause(model, height)}`,
  );
}

function refusePlace({ time, latitude, longitude }: GeoPoint): never {
  requireFinite('time', requireTime('time', time));
  requireFinite('longitude', longitude);
  throw new OutOfRangeError(
    `latitude must be from -90° to 90°, not ${quote(inDegrees(requireFinite('latitude', latitude)))}°. ` +
      'Were degrees given for radians, or latitude and longitude swapped?',
  );
}
