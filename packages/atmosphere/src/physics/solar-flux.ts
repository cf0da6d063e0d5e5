import { OutOfRangeError, quote, requireFinite } from '@thermosphere/units';

// Our limits, in sfu, far outside all that MSIS and DTM were fitted to. Their parabolas in flux have turned
// over by then, so that a brighter Sun would give a cooler thermosphere.
const LOWEST = 40;
const HIGHEST_DAILY = 600;
const HIGHEST_MEAN = 400;

/** Refuses a daily F10.7 or an 81-day mean for which a model's polynomials mean nothing. */
export function requireFlux(model: string, indices: { readonly f107: number; readonly f107a: number }): void {
  const { f107, f107a } = indices;
  if (f107 >= LOWEST && f107 <= HIGHEST_DAILY && f107a >= LOWEST && f107a <= HIGHEST_MEAN) return;
  throw new OutOfRangeError(
    `${model} takes f107 from ${LOWEST} to ${HIGHEST_DAILY} sfu and f107a from ${LOWEST} to ${HIGHEST_MEAN}, ` +
      `not ${quote(requireFinite('f107', f107))} and ${quote(requireFinite('f107a', f107a))}. ` +
      'Check the unit, and replace a value that a radio burst has raised.',
  );
}
