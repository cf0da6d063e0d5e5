import {
  firstDayOfYear,
  InputError,
  requireOneOf,
  requireWithin,
  type WattsPerSquareMetre,
} from '@thermosphere/units';
import { QUIET_AP_LIMIT, quietHeating } from '../geomagnetic.js';
import { INDICES, type IndexName } from '../indices.js';
import { always, piece, type Piece, type Provenance } from '../piece.js';
import { weatherOf, type SpaceWeather } from '../space-weather.js';

/** Indices that never change. Fluxes are in sfu, and each 81-day mean equals its daily value unless given. */
export interface ConstantIndices {
  readonly f107?: number;
  readonly f107a?: number;
  /** Serves as the daily Ap and as every 3-hour ap. */
  readonly ap?: number;
  readonly s10?: number;
  readonly s10a?: number;
  readonly m10?: number;
  readonly m10a?: number;
  readonly y10?: number;
  readonly y10a?: number;
  /** JB2008's change of exospheric temperature, in K. Unless given, what `ap` causes outside storms. */
  readonly dtc?: number;
  /** In nT. */
  readonly dst?: number;
  /** At 1 AU. */
  readonly lymanAlpha?: WattsPerSquareMetre;
  /** From 0.1 to 0.8 nm. */
  readonly xrayBackground?: WattsPerSquareMetre;
}

/** The keys of {@link ConstantIndices}. */
export const CONSTANT_INDEX_NAMES = [
  ...(['f107', 'f107a', 's10', 's10a', 'm10', 'm10a', 'y10', 'y10a'] as const),
  ...(['ap', 'dtc', 'dst', 'lymanAlpha', 'xrayBackground'] as const),
];

const HIGHEST_USUAL_FLUX = 400;

/** Scenarios cover the years 1900 to 3099. */
export const SCENARIO_DAYS = { first: firstDayOfYear(1900), last: firstDayOfYear(3100) - 1 };

export function constantPiece(index: IndexName, value: number, provenance: Provenance): Piece {
  const { perDay } = INDICES[index];
  return piece({
    first: SCENARIO_DAYS.first * perDay,
    last: (SCENARIO_DAYS.last + 1) * perDay - 1,
    values: Float64Array.of(value),
    rate: 0,
    provenance: index === 'ap3h' ? { ...provenance, coarse: true } : provenance,
  });
}

/** Constant indices under a scenario's name. */
export function namedConstants(
  source: string,
  given: ConstantIndices,
  warnings: readonly string[] = [],
): SpaceWeather {
  const { f107, f107a = f107, s10, m10, y10, ap } = given;
  const values: Partial<Record<IndexName, number>> = {
    ...given,
    f107a,
    s10a: given.s10a ?? s10,
    m10a: given.m10a ?? m10,
    y10a: given.y10a ?? y10,
    ap3h: ap,
    dtc: given.dtc ?? (ap === undefined ? undefined : quietHeating(ap)),
    ...(s10 !== undefined && { jbF107: f107, jbF107a: f107a }),
  };
  const isCapped = given.dtc === undefined && ap !== undefined && ap > QUIET_AP_LIMIT;
  const capped = `JB2008 takes an ap above ${QUIET_AP_LIMIT} as ${QUIET_AP_LIMIT}, because its storms come from Dst. Give dtc for a storm.`;
  return weatherOf((index) => {
    const value = values[index];
    const notices = [...warnings, ...(index === 'dtc' && isCapped ? [capped] : [])].map(always);
    return value === undefined ? [] : [constantPiece(index, value, { source, kind: 'scenario', notices })];
  });
}

/** The same indices at every date. S10.7, M10.7 and Y10.7 are known only if given: they are never made up from F10.7. */
export function constantIndices(indices: ConstantIndices): SpaceWeather {
  const given = Object.entries(indices ?? {}).filter(([, value]) => value !== undefined);
  if (given.length === 0)
    throw new InputError('Constant indices need a value, such as { f107: 150, ap: 15 }.');
  const checked = given.map(([key, value]): [IndexName, number] => {
    const index = requireOneOf('index', key, CONSTANT_INDEX_NAMES);
    return [index, requireWithin(index, value, INDICES[index].range, INDICES[index].unit)];
  });
  const listed = checked.map(([index, value]) => `${index} ${+value.toPrecision(6)}`).join(', ');
  const isExtreme = checked.some(
    ([index, value]) => INDICES[index].unit === 'sfu' && value > HIGHEST_USUAL_FLUX,
  );
  const extreme = `A flux above ${HIGHEST_USUAL_FLUX} sfu is beyond any that the density models were fitted to. Check the value.`;
  return namedConstants(`constant ${listed}`, Object.fromEntries(checked), isExtreme ? [extreme] : []);
}
