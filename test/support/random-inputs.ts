import fc from 'fast-check';
import { InputError } from '../../packages/units/src/index.js';

/** Draws that are mostly uniform. `fc.double` alone crowds round zero and the ends, which the rest are there to try. */
export const between = (min: number, max: number) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.nat(1e6).map((step) => Math.min(max, min + ((max - min) * step) / 1e6)) },
    fc.double({ min, max, noNaN: true }),
  );

/** A file that is cut short, or has some of its bytes changed or taken out, often near its start. */
export function damagedBytes(file: Uint8Array) {
  const place = fc.oneof(fc.nat(500), fc.nat(file.length - 1));
  return fc.oneof(
    place.map((end) => file.slice(0, end)),
    place.map((at) => new Uint8Array(Buffer.concat([file.subarray(0, at), file.subarray(at + 1)]))),
    fc
      .array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 })
      .map((changes) => Object.assign(file.slice(), Object.fromEntries(changes)) as Uint8Array),
  );
}

/** A text with up to four edits, each of which takes out up to 12 characters and puts in some junk. */
export function damagedText(text: string, junk: fc.Arbitrary<string>) {
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(12), junk), { minLength: 1, maxLength: 4 });
  return edits.map((all) =>
    all.reduce((last, [at, cut, put]) => last.slice(0, at) + put + last.slice(at + cut), text),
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
