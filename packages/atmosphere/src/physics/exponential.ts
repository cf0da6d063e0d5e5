const STEPS = 256;
const STEPS_PER_UNIT = STEPS / Math.LN2;
/** ln 2 in two parts, the first short enough for its multiples to be exact. */
const STEP_HIGH = 0.6931471803691238 / STEPS;
const STEP_LOW = 1.9082149292705877e-10 / STEPS;
const OCTAVES = 256;
const LIMIT = (OCTAVES - 1) * Math.LN2;
const WITHIN_OCTAVE = Float64Array.from({ length: STEPS }, (_, step) => 2 ** (step / STEPS));
const OCTAVE = Float64Array.from({ length: 2 * OCTAVES }, (_, octave) => 2 ** (octave - OCTAVES));

/**
 * `Math.exp` to within three units of the last place, from a table and a short series (Tang 1989). V8 can inline
 * this but must call out for its own, which costs NRLMSISE-00 an eighth of its time.
 */
export function exp(x: number): number {
  if (!(Math.abs(x) < LIMIT)) return Math.exp(x);
  const steps = Math.floor(x * STEPS_PER_UNIT + 0.5) | 0;
  const rest = x - steps * STEP_HIGH - steps * STEP_LOW;
  const series = 1 + (rest + rest * rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24))));
  return OCTAVE[(steps >> 8) + OCTAVES] * WITHIN_OCTAVE[steps & (STEPS - 1)] * series;
}
