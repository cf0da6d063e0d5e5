import { INDICES, kpFromAp, trackOf, type IndexName, type SpaceWeather } from '@thermosphere/space-weather';
import { isoDate, isoTime, MS_PER_DAY, type Instant } from '@thermosphere/units';
import type { Table } from '../../output/table.js';

/** Each column's name. The first three are always shown, and the others where they are known. */
const COLUMNS: readonly (readonly [IndexName, string])[] = [
  ['f107', 'f107'],
  ['f107a', 'f107a'],
  ['ap', 'ap'],
  ['s10', 's10'],
  ['s10a', 's10a'],
  ['m10', 'm10'],
  ['m10a', 'm10a'],
  ['y10', 'y10'],
  ['y10a', 'y10a'],
  ['ap3h', 'ap3h'],
  ['dst', 'dst_nt'],
  ['dtc', 'dtc_k'],
  ['lymanAlpha', 'lyman_alpha_w_m2'],
  ['xrayBackground', 'xray_background_w_m2'],
  ['mgII', 'mg_ii'],
  ['semFlux', 'sem_flux_photons_m2_s'],
];
const ALWAYS_SHOWN = 3;

/** Interpolated values and means are cut to seven digits, which is more than any index is known to. */
const cell = (value: number): number | null => (Number.isNaN(value) ? null : +value.toPrecision(7));

/** The kinds and sources of some indices in each row, as text. */
function sourceColumns(
  weather: SpaceWeather,
  shown: IndexName[],
  times: Instant[],
  step: number,
): string[][] {
  const rows = times.map(() => ({ kinds: new Set<string>(), sources: new Set<string>() }));
  const [start, last] = [times[0], (times[times.length - 1] + step - 1) as Instant];
  const rowsOf = ({ from, to }: { from: Instant; to: Instant }): typeof rows =>
    rows.slice(Math.floor((from - start) / step), Math.ceil((to - start) / step));
  for (const span of weather.spans(shown, start, last)) {
    for (const { kinds, sources } of rowsOf(span)) {
      kinds.add(span.kind);
      sources.add(span.source);
    }
  }
  const repairs = shown.flatMap((index) => trackOf(weather, index).repairs(start, last));
  for (const { kinds } of repairs.flatMap(rowsOf)) kinds.add('repaired');
  return rows.map(({ kinds, sources }) => [[...kinds].sort().join('+'), [...sources].sort().join('; ')]);
}

/** The indices from one midnight until before another, in rows that come `perDay` to a day. */
export function indexTable(
  weather: SpaceWeather,
  start: Instant,
  end: Instant,
  perDay: number,
): Table & { shown: IndexName[] } {
  const step = MS_PER_DAY / perDay;
  const times = Array.from({ length: (end - start) / step }, (_, i) => (start + i * step) as Instant);
  const last = (end - 1) as Instant;
  const columns = COLUMNS.filter(([index]) => perDay > 1 || index !== 'ap3h')
    .map(([index, name]) => {
      const values =
        perDay === 1 ? weather.daily(index, start, last).values : weather.values(index, start, last);
      const rate = perDay === 1 ? 1 : INDICES[index].perDay / perDay;
      return { index, name, cells: times.map((_, row) => cell(values[Math.floor(row * rate)])) };
    })
    .filter(({ cells }, i) => i < ALWAYS_SHOWN || cells.some((value) => value !== null));
  const shown = columns.map(({ index }) => index);
  const ap3h = columns.find(({ index }) => index === 'ap3h');
  if (ap3h) {
    const cells = ap3h.cells.map((ap) => (ap === null ? null : +kpFromAp(ap).toFixed(3)));
    columns.splice(columns.indexOf(ap3h) + 1, 0, { ...ap3h, name: 'kp', cells });
  }
  const sources = sourceColumns(weather, shown, times, step);
  return {
    shown,
    columns: [perDay === 1 ? 'date' : 'time_utc', ...columns.map(({ name }) => name), 'kind', 'source'],
    rows: times.map((time, row) => [
      (perDay === 1 ? isoDate : isoTime)(time),
      ...columns.map(({ cells }) => cells[row]),
      ...sources[row],
    ]),
  };
}

/** Says which columns have empty cells, so that none is overlooked in a long table. */
export function gapWarnings({ columns, rows }: Table): string[] {
  const gaps = columns
    .map((name, column) => ({ name, count: rows.filter((row) => row[column] === null).length }))
    .filter(({ count }) => count > 0)
    .map(({ name, count }) => `${name} (${count})`);
  return gaps.length === 0
    ? []
    : [`Where a record ends, has a long gap or holds fill values, cells are empty: ${gaps.join(', ')}.`];
}
