import { InputError } from '@thermosphere/units';
import fc from 'fast-check';

/** Uniform draws with both ends. `fc.double` crowds round zero. */
export const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);

/** A file that is cut short, or has some of its bytes changed or taken out, often near its start. */
export function damaged(file: Uint8Array) {
  const place = fc.oneof(fc.nat(500), fc.nat(file.length - 1));
  return fc.oneof(
    place.map((end) => file.slice(0, end)),
    place.map((at) => new Uint8Array(Buffer.concat([file.subarray(0, at), file.subarray(at + 1)]))),
    fc
      .array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 })
      .map((changes) => Object.assign(file.slice(), Object.fromEntries(changes)) as Uint8Array),
  );
}

/** Whether a check passes, or else ends in an error that is meant for a user. */
export function holdsOrIsRefused(check: () => boolean) {
  try {
    return check();
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
