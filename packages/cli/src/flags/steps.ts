import { InputError, quote } from '@thermosphere/units';
import { parseQuantity } from './quantity.js';

const DEFAULT_INTERVALS = 50;
const MOST_STEPS = 1_000_000;

function parseRange(text: string, unit: string): number[] {
  const parts = text.split(':').map((part) => parseQuantity(part, unit));
  if (parts.length === 1) return parts;
  const [first, last, step = (last - first) / DEFAULT_INTERVALS] = parts;
  if (parts.length > 3 || !(last > first && step > 0 && step <= last - first)) {
    throw new InputError(`${quote(text)} is not a range. Write FIRST:LAST:STEP, rising, as in 200:800:50.`);
  }
  // Rounding must not drop the last value of 0:0.3:0.1.
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  if (count > MOST_STEPS) {
    throw new InputError(
      `${quote(text)} has ${count} values, and the limit is ${MOST_STEPS}. Take a longer step.`,
    );
  }
  return Array.from({ length: count }, (_, index) => +(first + index * step).toPrecision(14));
}

/** Reads one value, a list `200,400`, or a range `200:800` or `200km:800km:50km`. */
export const parseSteps = (text: string, unit: string): number[] =>
  text.split(',').flatMap((part) => parseRange(part, unit));
