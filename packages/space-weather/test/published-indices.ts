// Compares what this package derives with what is published. Shared by the tests and by bench/accuracy/.
import {
  alignSeries,
  correlation,
  mapSeries,
  mean,
  rootMeanSquare,
  sliceSeries,
  type DailySeries,
} from '@thermosphere/series';
import { addDays, MS_PER_HOUR, utc, type Instant } from '@thermosphere/units';
import { readdirSync } from 'node:fs';
import { readRecord, recordPath } from '../../../test/support/paths.js';
import {
  chainSpaceWeather,
  readSpaceWeather,
  stormHeating,
  type SpaceWeather,
  type StormRule,
} from '../src/index.js';
import { quietDtc } from '../src/storms/heating.js';

const records = new Map<string, SpaceWeather>();

/** A record as it is published, without repairs. */
export function record(name: string): SpaceWeather {
  if (!records.has(name))
    records.set(name, readSpaceWeather(readRecord(name), { name, bursts: 'keep', longestGapDays: 0 }));
  return records.get(name)!;
}

export const release = (file = 'SOLFSMY.TXT', vintage = '2023-07') => record(`jb2008/${vintage}/${file}`);
export const celestrak = () => record('celestrak/SW-All.txt');
export const semAndLaspMgII = () => record('solar/proxies_unadjustedx.dat');
export const bremenMgII = () => record('solar/GOME_MgII_composite_21Jan15.dat');
export const dstAndAp = () => chainSpaceWeather(release('DSTFILE.TXT'), release('SOLRESAP.TXT'));
export const xraysAndLymanAlpha = () =>
  chainSpaceWeather(
    celestrak(),
    record('solar/lyman_alpha_composite.csv'),
    ...readdirSync(recordPath('solar/dsd')).map((file) => record(`solar/dsd/${file}`)),
  );

/** The two periods of Tobiska, Bouwer and Bowman (2006). */
export const FORECAST_PERIODS = [
  { from: utc('2001-01-20'), to: utc('2001-07-15') },
  { from: utc('2005-04-01'), to: utc('2005-09-30') },
];

/** How a derived series agrees with a published one in some whole years. */
export function agreement(derived: DailySeries, published: DailySeries, [first, last]: readonly number[]) {
  const [ours, theirs] = alignSeries(
    sliceSeries(derived, utc(`${first}-01-01`), utc(`${last}-12-31`)),
    published,
  );
  const errors = mapSeries(ours, (value, day) => value - theirs.values[day]).values.filter(Number.isFinite);
  return {
    days: errors.length,
    r: correlation(ours.values, theirs.values),
    bias: mean(errors),
    rms: rootMeanSquare(errors),
  };
}

/** How dTc from Dst and ap agrees with DTCFILE.TXT. A storm hour is one in which either departs from the quiet value. */
export function dtcAgreement(from: Instant, to: Instant, rule: StormRule) {
  const { dtc } = stormHeating(dstAndAp(), { from, to, rule });
  const end = (addDays(to, 1) - MS_PER_HOUR) as Instant;
  const published = release('DTCFILE.TXT').values('dtc', from, end);
  const quiet = quietDtc(dstAndAp().values('ap3h', addDays(from, -1), end), dtc.length + 24)
    .subarray(24)
    .map(Math.round);
  const errors = dtc.map((value, hour) => value - published[hour]);
  const summary = (some: Float64Array) => ({
    hours: some.length,
    equal: some.filter((error) => error === 0).length / some.length,
    rms: rootMeanSquare(some),
  });
  return {
    all: summary(errors),
    storms: summary(errors.filter((_, hour) => dtc[hour] !== quiet[hour] || published[hour] !== quiet[hour])),
  };
}
