// Setting one quantity of a scenario: a field by its path, or one of the quantities that span several fields.
import type { Scenario } from '@thermosphere/orbit';
import { EARTH_RADIUS, InputError, quote } from '@thermosphere/units';

export type SweptValue = number | string | boolean;

/** The value of each swept field. */
export type SweepPoint = Readonly<Record<string, SweptValue>>;

/** A quantity, and the values that it takes. */
export interface Sweep {
  readonly field: string;
  readonly values: readonly SweptValue[];
}

const RADIUS_KM = EARTH_RADIUS / 1000;

function withPath(base: unknown, [key, ...rest]: readonly string[], value: SweptValue): unknown {
  if (key === undefined) return value;
  const fields = (typeof base === 'object' ? base : {}) as Record<string, unknown>;
  const changed = { [key]: withPath(fields[key], rest, value) };
  return Array.isArray(base) ? Object.assign([...(base as unknown[])], changed) : { ...fields, ...changed };
}

type Heights = readonly [perigeeKm: number, apogeeKm: number];

export function ellipseBetween([perigeeKm, apogeeKm]: Heights): { aKm: number; e: number } {
  const aKm = RADIUS_KM + (perigeeKm + apogeeKm) / 2;
  return { aKm, e: Math.abs(apogeeKm - perigeeKm) / (2 * aKm) };
}

function withHeights(scenario: Scenario, change: (heights: Heights) => Heights): Scenario {
  const { orbit } = scenario;
  if (orbit.kind === 'state' || orbit.kind === 'tle') {
    throw new InputError(
      'The height of an element set or a state vector cannot be swept. Give the orbit as elements.',
    );
  }
  const { altKm = NaN, ...plane } = orbit as typeof orbit & { altKm?: number };
  const { aKm, e = 0 } = 'aKm' in orbit ? orbit : { aKm: RADIUS_KM + altKm };
  const [perigee, apogee] = change([aKm * (1 - e) - RADIUS_KM, aKm * (1 + e) - RADIUS_KM]);
  if (orbit.kind === 'circular' && perigee === apogee)
    return { ...scenario, orbit: { ...orbit, altKm: perigee } };
  // Rounding must not part two heights that were typed alike.
  if (perigee > apogee + 1e-9)
    throw new InputError(`A perigee of ${quote(perigee)} km is above the apogee of ${quote(apogee)} km.`);
  const kind = orbit.kind === 'circular' ? 'mean' : orbit.kind;
  return { ...scenario, orbit: { ...plane, kind, ...ellipseBetween([perigee, apogee]) } };
}

function withAreaToMass(scenario: Scenario, ratio: number): Scenario {
  const { massKg = 1, cd, cr, shape } = scenario.spacecraft;
  if (shape) throw new InputError('The area-to-mass ratio of a shape cannot be swept. Sweep its mass.');
  return { ...scenario, spacecraft: { massKg, areaM2: ratio * massKg, cd, cr } };
}

const COMPOSITES: Readonly<
  Record<string, (scenario: Scenario, value: number, point: SweepPoint) => Scenario>
> = {
  altKm: (scenario, height) => withHeights(scenario, () => [height, height]),
  // Where both apsides are swept, they are set together.
  perigeeAltKm: (scenario, height, { apogeeAltKm }) =>
    withHeights(scenario, ([, apogee]) => [height, Number(apogeeAltKm ?? apogee)]),
  apogeeAltKm: (scenario, height, { perigeeAltKm }) =>
    withHeights(scenario, ([perigee]) => [Number(perigeeAltKm ?? perigee), height]),
  areaToMassM2Kg: withAreaToMass,
  ballisticM2Kg: ({ spacecraft: { cr, fittedWith }, ...rest }, ballisticM2Kg) => ({
    ...rest,
    spacecraft: { ballisticM2Kg, cr, fittedWith },
  }),
  f107: ({ atmosphere, ...rest }, f107) => ({
    ...rest,
    atmosphere: { ...atmosphere, indices: { ...atmosphere?.indices, f107, f107a: f107 } },
  }),
};

/** The values at one point of a grid, by field. The last sweep changes fastest. */
export function sweepPoint(sweeps: readonly Sweep[], index: number): SweepPoint {
  let stride = sweepSize(sweeps);
  return Object.fromEntries(
    sweeps.map(({ field, values }) => [
      field,
      values[Math.floor(index / (stride /= values.length)) % values.length],
    ]),
  );
}

export const sweepSize = (sweeps: readonly Sweep[]): number =>
  sweeps.reduce((size, { values }) => size * values.length, 1);

/** A scenario with the values of one point. It is still to be checked. */
export function sweptScenario(base: Scenario, point: SweepPoint): Scenario {
  // The area follows from the mass, so it is set last.
  const fields = Object.keys(point).sort(
    (one, other) => +(one === 'areaToMassM2Kg') - +(other === 'areaToMassM2Kg'),
  );
  return fields.reduce(
    (scenario, field) =>
      Object.hasOwn(COMPOSITES, field)
        ? COMPOSITES[field](scenario, point[field] as number, point)
        : (withPath(scenario, field.split('.'), point[field]) as Scenario),
    base,
  );
}
