// Where the default spreads of `lifetime --samples` come from. Needs the records.
import { jb2008, nrlmsise00, readMeasuredDensities, scoreAtmosphere } from '@thermosphere/atmosphere';
import {
  mean,
  rootMeanSquare,
  runningMean,
  standardDeviation,
  datesOf,
  type DailySeries,
} from '@thermosphere/series';
import {
  readSpaceWeather,
  referenceCycle,
  chainSpaceWeather,
  type SpaceWeather,
} from '@thermosphere/space-weather';
import { addDays, DAYS_PER_YEAR, isoDate, MS_PER_DAY, utc, yearOf, type Instant } from '@thermosphere/units';
import { readRecord } from '../../test/support/paths.js';
import { printHeader, printRow } from '../markdown.js';

const DAYS_PER_MONTH = DAYS_PER_YEAR / 12;
const WINDOW_DAYS = 395;
const record = (...path: string[]): SpaceWeather =>
  readSpaceWeather(readRecord(...path), { name: path.at(-1) });
const celestrak = record('celestrak', 'SW-All.txt');

/** The lowest and highest 13-month mean of F10.7 near some dates. */
function extreme(
  smooth: DailySeries,
  from: Instant,
  to: Instant,
  sign: 1 | -1,
): { time: Instant; flux: number } {
  const days = datesOf(smooth).map((time, day) => ({ time, flux: smooth.values[day] }));
  return days
    .filter(({ time, flux }) => time >= from && time < to && Number.isFinite(flux))
    .reduce((best, day) => (sign * day.flux > sign * best.flux ? day : best));
}

const smoothed = (daily: DailySeries): DailySeries => runningMean(daily, { windowDays: WINDOW_DAYS });
const observed = smoothed(celestrak.daily('f107'));
const year = (number: number): Instant => utc(`${number}-01-01`);
const reference = smoothed(referenceCycle().daily('f107', year(2019), year(2031)));
const floor = referenceCycle().value('f107', utc('2019-12-15'));
const referenceRise = extreme(reference, year(2020), year(2030), 1).flux - floor;

// The record starts at the peak of cycle 19, and ends after that of cycle 25.
const minima = [1964, 1976, 1986, 1996, 2008, 2019].map(
  (near) => extreme(observed, year(near - 2), year(near + 3), -1).time,
);
const edges = [
  addDays(observed.start, WINDOW_DAYS / 2),
  ...minima,
  addDays(observed.start, observed.values.length - WINDOW_DAYS / 2),
];
printHeader('Cycle', 'From', 'Peak F10.7, 13-month mean', 'Strength', 'Months');
const cycles = edges.slice(1).map((end, index) => {
  const { flux } = extreme(observed, edges[index], end, 1);
  const isWhole = index > 0 && index < minima.length;
  const months = isWhole ? (end - edges[index]) / MS_PER_DAY / DAYS_PER_MONTH : NaN;
  const strength = (flux - floor) / referenceRise;
  printRow(
    19 + index,
    index > 0 ? isoDate(edges[index]) : '',
    flux.toFixed(0),
    strength.toFixed(2),
    isWhole ? months.toFixed(0) : '',
  );
  return { strength, months };
});
const [logStrengths, lengths] = [
  cycles.map(({ strength }) => Math.log(strength)),
  cycles.map(({ months }) => months),
];
printRow('Mean', '', '', `${Math.exp(mean(logStrengths)).toFixed(2)} (geometric)`, mean(lengths).toFixed(0));
printRow(
  'Standard deviation',
  '',
  '',
  `${standardDeviation(logStrengths).toFixed(2)} (of the logarithm)`,
  standardDeviation(lengths).toFixed(0),
);

console.log();
printHeader(
  'Model',
  'Scatter of single points',
  'Years',
  'Bias of the yearly means',
  'Their scatter',
  'Their rms',
);
const weather = chainSpaceWeather(
  record('jb2008', '2023-07', 'SOLFSMY.TXT'),
  record('jb2008', '2023-07', 'DTCFILE.TXT'),
);
const { measurements } = readMeasuredDensities(readRecord('density', 'satellites_data_subsampled_1d.csv'));
const years = Array.from({ length: 22 }, (_, index) => 2001 + index);
for (const model of [jb2008(weather), nrlmsise00(celestrak)]) {
  const biases = years.map(
    (number) =>
      scoreAtmosphere(
        model,
        measurements.filter(({ time }) => yearOf(time) === number),
      ).bias,
  );
  const figures = [mean(biases), standardDeviation(biases), rootMeanSquare(biases)].map((value) =>
    value.toFixed(2),
  );
  printRow(
    model.name,
    scoreAtmosphere(model, measurements).scatter.toFixed(2),
    `${years[0]}-${years.at(-1)}`,
    ...figures,
  );
}
