import { sliceSeries, type DailySeries } from '@thermosphere/series';
import { addDays, utc, type Instant } from '@thermosphere/units';

/** The first and the last of some days. */
export type Period = readonly [from: Instant, to: Instant];

export const period = (from: string, to: string): Period => [utc(from), utc(to)];
export const years = (first: number, last: number): Period => period(`${first}-01-01`, `${last}-12-31`);
export const widened = ([from, to]: Period, days: number): Period => [
  addDays(from, -days),
  addDays(to, days),
];
export const during = (series: DailySeries, [from, to]: Period): DailySeries => sliceSeries(series, from, to);

/** When the satellite AE-E measured the EUV. */
export const AE_E = period('1977-07-01', '1980-12-30');
/** The part of it to which the regressions were fitted. */
export const AE_E_FIT = period('1977-07-01', '1978-12-21');
/** The years of SME's data. */
export const SME_YEARS = years(1982, 1986);
/** The days for which the thesis ran its model (section 4.2.2). */
export const DAILY_RUN = period('1982-01-01', '1983-05-16');
