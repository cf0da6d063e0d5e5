import type { AnswerJson, Question } from '@thermosphere/node';
import { elementsToJson, type LifetimePrediction } from '@thermosphere/orbit';
import { elapsed, inDays } from '@thermosphere/units';
import type { Table } from '../../output/table.js';

/** The mean elements along a decay. */
export const historyTable = ({ history }: LifetimePrediction): Table => ({
  columns: [
    'time_utc',
    'day',
    'perigee_alt_km',
    'apogee_alt_km',
    'a_km',
    'e',
    'i_deg',
    'node_deg',
    'perigee_deg',
    'mean_anomaly_deg',
  ],
  rows: history.map((mean) => {
    const { epoch, perigeeAltKm, apogeeAltKm, aKm, e, iDeg, nodeDeg, perigeeDeg, meanAnomalyDeg } =
      elementsToJson(mean);
    const day = inDays(elapsed(history[0].epoch, mean.epoch));
    return [epoch, day, perigeeAltKm, apogeeAltKm, aKm, e, iDeg, nodeDeg, perigeeDeg, meanAnomalyDeg];
  }),
});

export const labelOf = ({ name }: { readonly name?: string }, index: number): string =>
  name ?? `scenario ${index + 1}`;

type Column = readonly [
  name: string,
  read: (result: AnswerJson) => string | number | boolean | null | undefined,
];

const COLUMNS: readonly Column[] = [
  ['epoch', ({ initial }) => initial.epoch],
  ['highest_alt_km', ({ solved }) => (solved && 'altKm' in solved ? solved.altKm : undefined)],
  ['least_area_m2', ({ solved }) => (solved && 'areaM2' in solved ? solved.areaM2 : undefined)],
  ['lifetime_days', ({ lifetimeDays }) => lifetimeDays],
  ['reentry', ({ reentry }) => reentry],
  ['meets_25_years', ({ meets25Years }) => meets25Years],
  ['meets_5_years', ({ meets5Years }) => meets5Years],
  ['final_perigee_alt_km', ({ final }) => final.perigeeAltKm],
  ['final_apogee_alt_km', ({ final }) => final.apogeeAltKm],
  ['model', ({ model }) => model],
  ['cross_check_percent', ({ crossCheck }) => crossCheck?.differencePercent],
];

/** The questions that add a column. */
export type Extras = Pick<Question, 'solve' | 'crossCheck'>;

/** The columns of a table with one row for each result. */
export function resultColumns({ solve, crossCheck }: Extras): Column[] {
  const isAsked: Record<string, boolean> = {
    highest_alt_km: solve === 'altitude',
    least_area_m2: solve === 'area',
    cross_check_percent: crossCheck,
  };
  return COLUMNS.filter(([name]) => isAsked[name] ?? true);
}
