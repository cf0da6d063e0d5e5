import { addDays, isoDate, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  alignSeries,
  correlation,
  dailyMeans,
  dailySeries,
  datesOf,
  detrend,
  fillGaps,
  findGaps,
  fitLine,
  fitRegression,
  lowPass,
  mapSeries,
  percentiles,
  powerSpectrum,
  rankCorrelation,
  runningMean,
  sliceSeries,
  standardDeviation,
  valueOn,
} from '../src/index.js';

const SEEDED = { seed: 1988, numRuns: 100 };
const START = utc('1982-01-01');
const of = (...values: number[]) => dailySeries(START, values);
const made = (length: number, value: (day: number) => number) =>
  dailySeries(
    START,
    Array.from({ length }, (_, day) => value(day)),
  );
const wave = (length: number, period: number) =>
  made(length, (day) => Math.cos((2 * Math.PI * day) / period));
const fluxes = fc.array(fc.integer({ min: 60, max: 300 }), { minLength: 4, maxLength: 100 });

describe('daily series', () => {
  const gappy = of(NaN, 1, NaN, NaN, 4, NaN, 8, NaN);

  it('starts at midnight, and has no value in a gap or beyond its ends', () => {
    const series = dailySeries(utc('1969-12-31T18:00'), [1, null, 3]);
    expect(datesOf(series).map(isoDate)).toEqual(['1969-12-31', '1970-01-01', '1970-01-02']);
    const times = ['1969-12-30T23:59', '1969-12-31', '1970-01-01', '1970-01-02T23:59', '1970-01-03'];
    expect(times.map((time) => valueOn(series, utc(time)))).toEqual([undefined, 1, undefined, 3, undefined]);
  });

  it('averages samples in any order by day', () => {
    const times = [2.5, 0.1, 0.9, 2].map((day) => addDays(START, day));
    expect(dailyMeans(times, [7, 1, 2, NaN])).toEqual(of(1.5, NaN, 7));
  });

  it('lists gaps, and bridges only those that it is allowed to', () => {
    expect(findGaps(gappy).map(({ start, days }) => [isoDate(start), days])).toEqual([
      ['1982-01-01', 1],
      ['1982-01-03', 2],
      ['1982-01-06', 1],
      ['1982-01-08', 1],
    ]);
    expect(fillGaps(gappy)).toEqual(of(NaN, 1, 2, 3, 4, 6, 8, NaN));
    expect(fillGaps(gappy, { longestGapDays: 1, ends: 'hold' })).toEqual(of(1, 1, NaN, NaN, 4, 6, 8, 8));
  });

  it('turns what has no logarithm into a gap', () =>
    expect(mapSeries(of(1, 0, -1), Math.log)).toEqual(of(0, NaN, NaN)));

  it('slices and aligns by date', () => {
    const later = sliceSeries(of(1, 2, 3), addDays(START, 1), addDays(START, 3));
    expect([...later.values]).toEqual([2, 3, NaN]);
    expect(alignSeries(of(5, 6, 7), later).map(({ values }) => [...values])).toEqual([
      [6, 7],
      [2, 3],
    ]);
    expect(() => alignSeries(of(5), later)).toThrow(/no day in common/);
  });

  it('refuses a span past its limit', () =>
    expect(() => dailyMeans([0, 1e15], [1, 2])).toThrow(/1000 years/));
});

describe('filters', () => {
  // A windowed sinc passes half at its cutoff; a Lanczos window of this length leaves about 1% of ripple.
  it.each([
    [200, 1],
    [48, 1],
    [24, 0.5],
    [12, 0],
    [4, 0],
  ])('a 24-day low-pass scales a %d-day wave by %d', (period, gain) => {
    expect(Math.abs(lowPass(wave(2401, period), { cutoffDays: 24 }).values[1200] - gain)).toBeLessThan(0.02);
  });

  it('mirrors the ends, so a wave with a crest at each is filtered alike everywhere', () => {
    const { values } = lowPass(wave(241, 24), { cutoffDays: 24 });
    expect(values[0]).toBeCloseTo(values[120], 12);
    expect(values[240]).toBeCloseTo(values[120], 12);
  });

  it('keeps a constant, even in a series shorter than the filter', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 2, max: 40 }), (length, cutoffDays) =>
        lowPass(
          made(length, () => 7),
          { cutoffDays },
        ).values.every((value) => Math.abs(value - 7) < 1e-12),
      ),
      SEEDED,
    );
  });

  it('refuses to filter across a gap', () => {
    expect(() => lowPass(of(1, NaN, 3), { cutoffDays: 10 })).toThrow(/1982-01-02.*fillGaps/);
  });

  it('takes running means over the values that are there', () => {
    const series = of(1, 2, 6, NaN, NaN, 9);
    expect(runningMean(series, { windowDays: 3 })).toEqual(of(1.5, 3, 4, NaN, NaN, NaN));
    expect(runningMean(series, { windowDays: 2, align: 'trailing', fewestDays: 2 })).toEqual(
      of(NaN, 1.5, 4, NaN, NaN, NaN),
    );
    expect(() => runningMean(series, { windowDays: 4 })).toThrow(/odd/);
  });

  it('removes a straight line, and keeps gaps', () => {
    const { values } = detrend(of(10 + 1, 12 - 1, NaN, 16 - 1, 18 + 1));
    expect([...values].map((value) => +value.toFixed(12))).toEqual([1, -1, NaN, -1, 1]);
  });
});

describe('statistics', () => {
  // The first set of Anscombe (1973), with the results printed there.
  const x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
  const y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

  it("gives Anscombe's line, leaving out a gap", () => {
    const fit = fitLine([...x, 3], [...y, NaN]);
    expect(fit).toMatchObject({ count: 11, intercept: expect.closeTo(3, 3), slope: expect.closeTo(0.5, 3) });
    expect(fit.rSquared).toBeCloseTo(0.667, 3);
    expect(fit.standardError).toBeCloseTo(Math.sqrt(13.75 / 9), 2);
    expect(correlation(x, y)).toBeCloseTo(0.816, 3);
    expect(standardDeviation(x)).toBeCloseTo(Math.sqrt(110 / 10), 12);
  });

  it('recovers a plane from predictors of very different size', () => {
    const times = x.map((day) => addDays(START, day));
    const densities = y.map((value) => value * 1e-12);
    const { slopes } = fitRegression(
      [times, densities],
      x.map((day, i) => 2 * day - 3 * y[i]),
    );
    expect(slopes[0] * 86_400_000).toBeCloseTo(2, 10);
    expect(slopes[1] * 1e-12).toBeCloseTo(-3, 10);
  });

  it('refuses what has no answer', () => {
    expect(() => fitRegression([x, x.map((value) => 0.1 * value + 1)], y)).toThrow(/Predictor 2/);
    expect(() => fitLine([1], [1])).toThrow(/more complete rows/);
    expect(() => correlation([0.1, 0.1, 0.1], [1, 2, 3])).toThrow(/constant/);
    expect(() => correlation(x, [1])).toThrow(/equally long/);
    expect(() => percentiles([NaN], [50])).toThrow(/at least 1/);
  });

  it('interpolates percentiles between ranks', () => {
    expect(percentiles([40, NaN, 100, 20, 30], [0, 25, 50, 100])).toEqual([20, 27.5, 35, 100]);
  });

  it('correlates ranks, with ties sharing theirs', () => {
    expect(rankCorrelation(x, x.map(Math.exp))).toBeCloseTo(1, 12);
    expect(rankCorrelation([1, 5, 5], [1, 2, 3])).toBeCloseTo(Math.sqrt(3) / 2, 12);
  });
});

describe('power spectrum', () => {
  it("peaks at the Sun's rotation, to within the spacing of its periods", () => {
    const { power, periodDays } = powerSpectrum(wave(730, 27), { oversampling: 4 });
    expect(Math.abs(periodDays[power.indexOf(Math.max(...power))] - 27)).toBeLessThan(27 ** 2 / 4096);
  });

  it('integrates to the variance (Parseval)', () => {
    fc.assert(
      fc.property(fluxes, (values) => {
        const { power, frequencyPerDay } = powerSpectrum(of(...values), { taper: 'none' });
        const variance = (standardDeviation(values) ** 2 * (values.length - 1)) / values.length;
        expect(power.reduce((sum, value) => sum + value) * frequencyPerDay[0]).toBeCloseTo(variance, 7);
      }),
      SEEDED,
    );
  });

  it('keeps the variance of a wave under the taper', () => {
    const { power, frequencyPerDay } = powerSpectrum(wave(1024, 16));
    expect(power.reduce((sum, value) => sum + value) * frequencyPerDay[0]).toBeCloseTo(0.5, 10);
  });
});
