export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// Fortran writes D or Q for the exponent, and drops the letter when the exponent has three digits.
const FORTRAN_EXPONENT = /[dq](?=[+-]?\d+$)|(?<=\.\d+)(?=[+-]\d{3}$)/i;
const LONGEST_NUMBER = 400;

/** How {@link parseNumber} reads. */
export interface NumberOptions {
  /** Takes a comma for the decimal mark, as well as a point. */
  readonly decimalComma?: boolean;
}

/**
 * Reads a finite decimal number, with Fortran's exponents (`1.0D-6`) and the typographic minus sign.
 * Gives `undefined` for anything else: unlike `Number`, also for blank text, `0x10` and `Infinity`.
 */
export function parseNumber(text: string, options?: NumberOptions): number | undefined {
  let plain = text;
  if (!DECIMAL.test(plain)) {
    plain = text.replace(/\p{Cf}/gu, '').trim();
    if (plain.length > LONGEST_NUMBER) return undefined;
    if (options?.decimalComma) plain = plain.replace(',', '.');
    plain = plain.replace(/[\u2212\u2013]/g, '-').replace(FORTRAN_EXPONENT, 'e');
    if (!DECIMAL.test(plain)) return undefined;
  }
  const value = Number(plain);
  return Number.isFinite(value) ? value : undefined;
}
