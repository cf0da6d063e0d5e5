import type { Air } from '@thermosphere/atmosphere';
import type { Kilograms, MetresPerSecond, SquareMetres } from '@thermosphere/units';

/** A drag coefficient that depends on the local air and on the speed through it. */
export type VariableDragCoefficient = (air: Air, relativeSpeed: MetresPerSecond) => number;

/** What drag and sunlight act on. */
export interface Spacecraft {
  readonly mass: Kilograms;
  /** The mean cross-section, to which `cd` and `cr` refer. */
  readonly area: SquareMetres;
  /** The drag coefficient; 2.2 by default. A function needs an atmosphere that has `air`. */
  readonly cd?: number | VariableDragCoefficient;
  /** The radiation pressure coefficient, 1 for a black body; 1.3 by default. */
  readonly cr?: number;
}

/** The coefficients of a spacecraft that states none: the customary values for a compact body. */
export const DEFAULT_COEFFICIENTS = { cd: 2.2, cr: 1.3 } as const;
