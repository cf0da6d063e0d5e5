import { dayNumber, InputError, isoDate, requireOneOf, type Instant } from '@thermosphere/units';
import cases from '../generated/iso-cases.js';
import levels from '../generated/iso-levels.js';
import storm from '../generated/storm.js';
import { heatingFromAp } from '../geomagnetic.js';
import { INDICES, type IndexName } from '../indices.js';
import { piece } from '../piece.js';
import { chainSpaceWeather } from '../sources/chain.js';
import { blockMeans, weatherOf, type SpaceWeather } from '../space-weather.js';
import { namedConstants, SCENARIO_DAYS } from './constant.js';
import { MEAN_GEOMAGNETIC_ACTIVITY } from './reference-cycle.js';

/**
 * A set of constant indices from ISO 14222. `low`, `moderate`, `high` and `high-short-term` are those of its
 * density tables. The cases are those of Table A.4: 1 for 81 days, 2 for an active 27 days, 3 for a quiet 27 days.
 */
export type IsoScenarioName =
  'low' | 'moderate' | 'high' | 'high-short-term' | `case${1 | 2 | 3}-${'low' | 'moderate' | 'high'}`;

export const ISO_SCENARIOS = [...levels.name, ...cases.name] as readonly IsoScenarioName[];

/** Departures from an ISO 14222 scenario. */
export interface IsoScenarioOptions {
  /** Takes the 81-day means from another scenario. The standard forbids mixing cases, so that gives a warning. */
  readonly means?: IsoScenarioName;
}

interface Fluxes {
  readonly f107: number;
  readonly s10: number;
  readonly m10: number;
  readonly y10: number;
}

const fluxesOf = (table: Readonly<Record<keyof Fluxes, readonly number[]>>, row: number): Fluxes => ({
  f107: table.f107[row],
  s10: table.s10[row],
  m10: table.m10[row],
  y10: table.y10[row],
});

function dailyFluxes(name: IsoScenarioName): Fluxes {
  return levels.name.includes(name)
    ? fluxesOf(levels, levels.name.indexOf(name))
    : fluxesOf(cases, cases.name.indexOf(name));
}

/** Note 3 to Table A.4 gives every level of a case the case's moderate values as its means. */
const standardMeans = (name: IsoScenarioName): IsoScenarioName =>
  (name === 'high-short-term' ? 'high' : name.replace(/-(low|high)$/, '-moderate')) as IsoScenarioName;

/** The constant indices of an ISO 14222 scenario. Table A.4 has no geomagnetic activity, so its cases take ap 12 and dTc 58 K. */
export function isoScenario(name: IsoScenarioName, options: IsoScenarioOptions = {}): SpaceWeather {
  const scenario = requireOneOf('scenario', name, ISO_SCENARIOS);
  const standard = standardMeans(scenario);
  const meansName = requireOneOf('scenario', options.means ?? standard, ISO_SCENARIOS);
  const { f107: f107a, s10: s10a, m10: m10a, y10: y10a } = dailyFluxes(meansName);
  const row = levels.name.indexOf(scenario);
  // The standard gives no dTc. Its Table A.7 goes with the uncapped heating of its ap.
  const geomagnetic =
    row < 0
      ? MEAN_GEOMAGNETIC_ACTIVITY
      : { ap: levels.ap[row], dst: levels.dst_nt[row], dtc: heatingFromAp(levels.ap[row]) };
  const isMixed = meansName !== standard;
  return namedConstants(
    `ISO 14222 ${scenario}${isMixed ? ` with the means of ${meansName}` : ''}`,
    { ...dailyFluxes(scenario), f107a, s10a, m10a, y10a, ...geomagnetic },
    isMixed
      ? [
          `ISO 14222 forbids this mixture: ${scenario} goes with the 81-day means of ${standard}, not of ${meansName} (Table A.4, note 3).`,
        ]
      : [],
  );
}

/** When the reference storm comes, and what surrounds it. */
export interface IsoStormOptions {
  /** The storm starts at the UTC midnight that begins this day. */
  readonly start: Instant;
  /** The solar indices, and the activity before and after the storm; ISO's moderate level unless given. */
  readonly background?: SpaceWeather;
}

/** The worst-case 48 hours of ap, Dst and dTc of ISO 14222, Table B.5: the storm of 20 November 2003. */
export function isoStorm({ start, background = isoScenario('moderate') }: IsoStormOptions): SpaceWeather {
  const day = dayNumber(start);
  if (!(day >= SCENARIO_DAYS.first && day < SCENARIO_DAYS.last))
    throw new InputError('A storm needs a start from 1900 to 3099.');
  const hourly: Partial<Record<IndexName, readonly number[]>> = {
    ap: storm.ap,
    ap3h: storm.ap,
    dst: storm.dst_nt,
    dtc: storm.dtc_k,
  };
  const provenance = { source: `ISO 14222 storm from ${isoDate(start)}`, kind: 'scenario' } as const;
  const storming = weatherOf((index) => {
    const { perDay } = INDICES[index];
    const values = blockMeans(Float64Array.from(hourly[index] ?? []), 24 / perDay);
    return values.length === 0
      ? []
      : [piece({ first: day * perDay, last: (day + 2) * perDay - 1, values, provenance })];
  });
  return chainSpaceWeather(storming, background);
}
