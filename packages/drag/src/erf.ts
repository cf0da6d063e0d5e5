// @ts-expect-error jstat ships no type declarations.
import jstat from 'jstat';

/** Beyond this the error function is ±1 to the last bit. */
const SATURATION = 6;

/** The error function. */
export const erf = (x: number): number => (Math.abs(x) > SATURATION ? Math.sign(x) : jstat.erf(x));

export const SQRT_PI = Math.sqrt(Math.PI);
