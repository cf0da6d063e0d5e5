// Derived indices against the published ones of release 2023-07. Needs the records.
import { mapSeries, sliceSeries, type DailySeries } from '@thermosphere/series';
import { deriveIndices, m10FromMgII, mgIIFromBremen, type IndexName } from '@thermosphere/space-weather';
import { addDays, utc } from '@thermosphere/units';
import {
  agreement,
  bremenMgII,
  release,
  semAndLaspMgII,
  xraysAndLymanAlpha,
} from '../../packages/space-weather/test/published-indices.js';
import { printHeader, printRow } from '../markdown.js';

function report(index: IndexName, method: string, derived: DailySeries, ...periods: number[][]): void {
  for (const years of periods) {
    const { days, r, bias, rms } = agreement(derived, release().daily(index), years);
    const cells = [
      `${index.toUpperCase()}.7`,
      method,
      years.join('-'),
      days,
      r.toFixed(3),
      bias.toFixed(1),
      rms.toFixed(1),
    ];
    printRow(...cells);
  }
}

printHeader('Index', 'From', 'Years', 'Days', 'r', 'Bias, sfu', 'RMS, sfu');
for (const divisor of ['inferred', 'printed'] as const) {
  const y10 = deriveIndices(xraysAndLymanAlpha(), { divisor }).daily('y10');
  report('y10', `X-rays and Lyman-alpha, ${divisor} divisor`, y10, [1997, 2006], [2010, 2015]);
}
for (const version of ['4.0', '2006'] as const) {
  const derived = deriveIndices(semAndLaspMgII(), { version });
  report('s10', `SEM at 1 AU, version ${version}`, derived.daily('s10'), [2006, 2008], [2009, 2013]);
  report('m10', `LASP's Mg II, version ${version}`, derived.daily('m10'), [2006, 2008], [2009, 2013]);
  const m10 = deriveIndices(bremenMgII(), { version }).daily('m10');
  report('m10', `Bremen's Mg II rescaled, version ${version}`, m10, [1997, 2008], [2009, 2014]);
}
const ratios = sliceSeries(bremenMgII().daily('mgII'), utc('1997-01-01'), utc('2008-12-31'));
const drifted = mapSeries(ratios, (ratio, day) =>
  m10FromMgII(mgIIFromBremen(ratio), { driftAt: addDays(ratios.start, day) }),
);
report('m10', "Bremen's Mg II rescaled, version 4.0 with its drift term", drifted, [1997, 2008]);
