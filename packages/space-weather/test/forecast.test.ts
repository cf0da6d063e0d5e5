import { dailySeries, sliceSeries } from '@thermosphere/series';
import { addDays, CoverageError, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holdsOrIsRefused } from '../../../test/support/random-inputs.js';
import { describeWithRecords } from '../../../test/support/records.js';
import { backtestForecast, forecastFlux } from '../src/index.js';
import { FORECAST_PERIODS, release } from './published-indices.js';

const START = utc('2000-01-01');
const day = (count: number) => addDays(START, count);

/** A flux whose logarithm keeps 0.8 of each day's departure, with Gaussian surprises of 5%. */
function firstOrderFlux(length: number) {
  let seed = 2006;
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const gaussian = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  let departure = 0;
  return dailySeries(
    START,
    Array.from({ length }, () => 150 * Math.exp((departure = 0.8 * departure + 0.05 * gaussian()))),
  );
}

describe('forecastFlux', () => {
  it('continues a 27-day rotation exactly, which a recurrence of order 2 can', () => {
    const rotation = (t: number) => 150 * Math.exp(0.2 * Math.sin((2 * Math.PI * t) / 27));
    const { predicted, high } = forecastFlux(
      dailySeries(
        START,
        Array.from({ length: 200 }, (_, t) => rotation(t)),
      ),
      { order: 2, days: 27 },
    );
    expect(predicted.start).toBe(day(200));
    predicted.values.forEach((value, lead) => expect(value).toBeCloseTo(rotation(200 + lead), 7));
    expect(high.values[26]).toBeCloseTo(predicted.values[26], 7);
  });

  it('has the bands of a first-order process', () => {
    const { predicted, low, high } = forecastFlux(firstOrderFlux(10_000), {
      trainingDays: 10_000,
      order: 3,
      days: 10,
    });
    predicted.values.forEach((value, lead) => {
      const exact = 0.05 * Math.sqrt((1 - 0.64 ** (lead + 1)) / (1 - 0.64));
      // From 10,000 days the spread is known to about 1.5%.
      expect(Math.abs(Math.log(high.values[lead] / value) / exact - 1)).toBeLessThan(0.04);
      expect(low.values[lead] * high.values[lead]).toBeCloseTo(value ** 2, 6);
    });
  });

  it('cannot see the future, even across a gap that ends on a later day', () => {
    const flux = firstOrderFlux(300);
    fc.assert(
      fc.property(fc.integer({ min: 200, max: 290 }), fc.constantFrom(NaN, 1, 900), (last, future) => {
        const altered = dailySeries(
          START,
          flux.values.map((value, t) => (t > last ? future : value)),
        );
        expect(forecastFlux(altered, { issued: day(last) })).toEqual(
          forecastFlux(sliceSeries(flux, START, day(last))),
        );
      }),
      { seed: 2006, numRuns: 20 },
    );
    flux.values[250] = NaN;
    expect(() => forecastFlux(flux, { issued: day(250) })).toThrow(CoverageError);
  });

  it('bridges a short gap, and says so', () => {
    const flux = firstOrderFlux(300);
    flux.values.fill(NaN, 290, 292);
    expect(forecastFlux(flux).warnings).toEqual([expect.stringMatching(/2 missing day/)]);
    flux.values.fill(NaN, 290, 294);
    expect(() => forecastFlux(flux)).toThrow(/gap of over 3 days/);
  });

  it('refuses too short a record, a constant one, and too far a reach', () => {
    expect(() => forecastFlux(firstOrderFlux(100))).toThrow(/needs 150 days of values up to 2000-04-09/);
    expect(() => forecastFlux(dailySeries(START, Array(400).fill(150)))).toThrow(/too regular/);
    expect(() => forecastFlux(firstOrderFlux(400), { days: 138 })).toThrow(/1 to 137/);
  });

  it('gives positive, ordered bands or an InputError for any series', () => {
    const values = fc.array(
      fc.oneof({ weight: 30, arbitrary: fc.integer({ min: -10, max: 400 }) }, fc.constant(NaN)),
      { size: 'max', maxLength: 80 },
    );
    fc.assert(
      fc.property(values, (flux) =>
        holdsOrIsRefused(() => {
          const { low, predicted, high } = forecastFlux(dailySeries(START, flux), { order: 4 });
          return predicted.values.every(
            (value, i) => 0 < low.values[i] && low.values[i] <= value && value <= high.values[i],
          );
        }),
      ),
      { seed: 2006, numRuns: 200 },
    );
  });
});

describe('backtestForecast', () => {
  it('finds the errors that theory gives for a first-order process', () => {
    const [tomorrow] = backtestForecast(firstOrderFlux(2300), {
      from: day(300),
      to: day(2299),
      days: 1,
      order: 1,
      trainingDays: 300,
    });
    // Over 2000 days an rms is known to 1.6% and a share to 0.01; each bound is about three times that.
    expect(tomorrow.count).toBe(2000);
    expect(Math.abs(tomorrow.relativeError / 0.05 - 1)).toBeLessThan(0.05);
    expect(Math.abs(tomorrow.persistenceError / (0.05 * Math.sqrt(2 / 1.8)) - 1)).toBeLessThan(0.05);
    expect(Math.abs(tomorrow.withinBand - 0.683)).toBeLessThan(0.03);
    expect(tomorrow.relativeError).toBeLessThan(tomorrow.persistenceError);
  });

  it('refuses dates that the series does not cover', () => {
    expect(() => backtestForecast(firstOrderFlux(300), { from: day(400), to: day(410) })).toThrow(
      CoverageError,
    );
  });
});

describeWithRecords('the forecast of F10.7', () => {
  it.each(FORECAST_PERIODS)("beats persistence at 1, 2 and 3 days in the paper's period %#", (period) => {
    const skills = backtestForecast(release().daily('jbF107'), period);
    expect(skills.map(({ relativeError, persistenceError }) => relativeError < persistenceError)).toEqual([
      true,
      true,
      true,
    ]);
  });
});
