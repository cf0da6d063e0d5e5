import type { Curve } from '@thermosphere/figures';
import {
  chainSpaceWeather,
  constantIndices,
  isoScenario,
  INDICES,
  isoStorm,
  type IndexName,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import { endOfDay, MS_PER_DAY, utc, type Instant } from '@thermosphere/units';
import type { Look } from '../figures/curves.js';
import { widened, type Period } from '../study/periods.js';
import type { Study } from '../study/study.js';

export const STORM_DAY = utc('2003-11-20');

/** Table B.5 leaves out the day before. Its 38 K at the onset is the heating of this ap. */
const AP_BEFORE_TABLE = 5;

/** The storm of ISO 14222, Table B.5, on its own dates, under the standard's moderate Sun. */
export function printedStorm(): SpaceWeather {
  const quiet = constantIndices({ ap: AP_BEFORE_TABLE });
  return isoStorm({ start: STORM_DAY, background: chainSpaceWeather(quiet, isoScenario('moderate')) });
}

/** The models read some indices five days late, and a storm is judged by the days round it. */
const MARGIN_DAYS = 6;

/** The records, if they hold some indices on every day in and round a period. */
export const recordsOf = (
  { observations }: Study,
  indices: readonly IndexName[],
  period: Period,
): SpaceWeather | undefined => observations.covering(indices, widened(period, MARGIN_DAYS));

/** Values at even steps from a start. */
export const stepCurve = (
  name: string,
  start: Instant,
  perDay: number,
  y: Float64Array,
  look?: Look,
): Curve & { readonly y: Float64Array } => ({
  name,
  x: y.map((_, step) => start + (step * MS_PER_DAY) / perDay),
  y,
  ...look,
});

/** Every value of an index through the whole days of a period. */
export const valuesDuring = (weather: SpaceWeather, index: IndexName, [from, to]: Period): Float64Array =>
  weather.values(index, from, endOfDay(to));

export const indexCurve = (
  name: string,
  weather: SpaceWeather,
  index: IndexName,
  period: Period,
  look?: Look,
): Curve & { readonly y: Float64Array } =>
  stepCurve(name, period[0], INDICES[index].perDay, valuesDuring(weather, index, period), look);
