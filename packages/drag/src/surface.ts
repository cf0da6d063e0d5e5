// Free-molecular drag on one surface in one gas (Sentman 1961; Schaaf and Chambré 1958).
import { erf, SQRT_PI } from './erf.js';

/** How one gas meets a surface and leaves it. */
export interface Encounter {
  readonly speedRatio: number;
  /** The most probable speed of diffusely re-emitted molecules, over the speed of the flow. */
  readonly rebound: number;
  /** The share of molecules reflected as by a mirror. */
  readonly specularFraction: number;
}

/** The drag coefficient of one side of a panel, on its own area. `facing` is the cosine from normal to motion. */
export function panelCd(facing: number, { speedRatio, rebound, specularFraction }: Encounter): number {
  const normalRatio = speedRatio * facing;
  const thermal = Math.exp(-normalRatio * normalRatio) / (SQRT_PI * speedRatio);
  const swept = 1 + erf(normalRatio);
  const spread = 0.5 / (speedRatio * speedRatio);

  const impact = thermal + facing * (1 + spread) * swept;
  const reEmission = 0.5 * SQRT_PI * facing * rebound * (facing * swept + thermal);
  const specular = 2 * facing * (facing * thermal + (facing * facing + spread) * swept);
  return (1 - specularFraction) * (impact + reEmission) + specularFraction * specular;
}

/** The drag coefficient of a sphere, on its cross-section: `panelCd` integrated over the surface. */
export function sphereCd({ speedRatio, rebound, specularFraction }: Encounter): number {
  const square = speedRatio * speedRatio;
  const impact =
    ((2 * square + 1) / (SQRT_PI * square * speedRatio)) * Math.exp(-square) +
    ((4 * square * square + 4 * square - 1) / (2 * square * square)) * erf(speedRatio);
  // A mirror sphere scatters equally in all directions, so that its reflections add nothing.
  return impact + (1 - specularFraction) * (2 / 3) * SQRT_PI * rebound;
}
