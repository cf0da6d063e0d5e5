// dTc from Dst and ap against DTCFILE.TXT of release 2023-07. Needs the records.
import { utc } from '@thermosphere/units';
import { dtcAgreement } from '../../packages/space-weather/test/published-indices.js';
import { percent, printHeader, printRow } from '../markdown.js';

printHeader('Dates', 'Rule', 'Hours', 'Equal', 'RMS, K', 'Storm hours', 'Equal', 'RMS, K');
for (const [from, to] of [
  ['1997-01-02', '2019-12-31'],
  ['2020-01-01', '2023-06-11'],
]) {
  for (const rule of ['current', '2008'] as const) {
    const { all, storms } = dtcAgreement(utc(from), utc(to), rule);
    const cells = [all, storms].flatMap(({ hours, equal, rms }) => [
      hours,
      percent(equal, 2),
      rms.toFixed(1),
    ]);
    printRow(`${from} to ${to}`, rule, ...cells);
  }
}
