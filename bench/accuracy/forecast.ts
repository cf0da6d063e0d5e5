// The forecast against persistence, 1, 2 and 3 days ahead, on the indices of release 2023-07. Needs the records.
import { backtestForecast, type ForecastSkill } from '@thermosphere/space-weather';
import { isoDate } from '@thermosphere/units';
import { FORECAST_PERIODS, release } from '../../packages/space-weather/test/published-indices.js';
import { printHeader, printRow } from '../markdown.js';

printHeader('Index', 'Dates', 'RMS error, %', 'Persistence, %', 'r', 'Inside the band, %');
for (const [label, index] of [
  ['F10.7', 'jbF107'],
  ['S10.7', 's10'],
  ['M10.7', 'm10'],
] as const) {
  for (const period of FORECAST_PERIODS) {
    const skills = backtestForecast(release().daily(index), period);
    const list = (key: keyof ForecastSkill, scale: number, digits: number): string =>
      skills.map((skill) => (scale * skill[key]).toFixed(digits)).join(', ');
    const cells = [
      list('relativeError', 100, 1),
      list('persistenceError', 100, 1),
      list('correlation', 1, 2),
      list('withinBand', 100, 0),
    ];
    printRow(label, `${isoDate(period.from)} to ${isoDate(period.to)}`, ...cells);
  }
}
