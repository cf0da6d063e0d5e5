import { readTable } from '@thermosphere/series';
import {
  inContext,
  kgPerCubicMetre,
  requirePositive,
  type Instant,
  type KilogramsPerCubicMetre,
} from '@thermosphere/units';

/** The density that a satellite measured, as the mean of one orbit. */
export interface OrbitDensity {
  /** The middle of the orbit. */
  readonly time: Instant;
  readonly density: KilogramsPerCubicMetre;
}

/** Reads the accelerometer's densities from a storm file of Constant et al. (2026). An orbit without one is left out. */
export function readOrbitDensities(content: string | Uint8Array): OrbitDensity[] {
  const { rows } = readTable(content, {
    columns: { time: { type: 'time' }, acc_effective: { type: 'number', optional: true } },
  });
  return rows.flatMap(({ line, values: { time, acc_effective: density } }) =>
    density === undefined
      ? []
      : {
          time,
          density: kgPerCubicMetre(inContext(`line ${line}`, () => requirePositive('A density', density))),
        },
  );
}
