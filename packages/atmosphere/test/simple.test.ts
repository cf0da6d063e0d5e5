import { referenceCycle } from '@thermosphere/space-weather';
import {
  addDays,
  BOLTZMANN,
  CoverageError,
  degrees,
  kelvin,
  kgPerCubicMetre,
  km,
  OutOfRangeError,
  utc,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  batesAtmosphere,
  exponentialAtmosphere,
  jb2008,
  nrlmsise00,
  standardAtmosphere,
  tabulatedAtmosphere,
  timeSeriesAtmosphere,
} from '../src/index.js';

const time = utc('2024-03-01');
const at = (height: number) => ({
  time,
  latitude: degrees(20),
  longitude: degrees(30),
  altitude: km(height),
});

it('falls by e in each scale height of an exponential atmosphere', () => {
  const options = { density: kgPerCubicMetre(1e-12), altitude: km(400), scaleHeight: km(50) };
  expect(exponentialAtmosphere(options).density(at(500)) / 1e-12).toBeCloseTo(Math.exp(-2), 14);
  expect(() => exponentialAtmosphere({ ...options, scaleHeight: km(0) })).toThrow(/scaleHeight/);
});

describe('the Bates profile', () => {
  const model = batesAtmosphere({ exosphericTemperature: kelvin(1000) });

  it('has the temperatures of the U.S. Standard Atmosphere 1976, and its density at 120 km', () => {
    expect(model.air!(at(200)).temperature).toBeCloseTo(854.56, 2);
    expect(model.air!(at(300)).temperature).toBeCloseTo(976.01, 2);
    expect(model.density(at(120)) * 1e8).toBeCloseTo(2.222, 3);
  });

  it('holds up its own weight', () => {
    const pressure = (height: number) => {
      const { composition, temperature } = model.air!(at(height));
      return composition.O! * BOLTZMANN * temperature;
    };
    for (const height of [130, 250, 800]) {
      const gravity = 9.80665 / (1 + height / 6356.766) ** 2;
      const weight = model.air!(at(height)).composition.O! * 15.9994 * 1.6605390666e-27 * gravity;
      // A centred difference over 2 m is good to about 1e-8.
      expect((pressure(height - 0.001) - pressure(height + 0.001)) / 2 / weight).toBeCloseTo(1, 7);
    }
  });

  it('is finite and positive over its range', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 400, max: 3000 }),
        fc.integer({ min: 120, max: 2500 }),
        (exospheric, height) => {
          const density = batesAtmosphere({ exosphericTemperature: kelvin(exospheric) }).density(at(height));
          return density > 0 && density < 3e-8;
        },
      ),
      { seed: 1 },
    );
  });

  it('refuses what it cannot mean', () => {
    expect(() => model.density(at(119))).toThrow(OutOfRangeError);
    expect(() => batesAtmosphere({ exosphericTemperature: kelvin(300) })).toThrow(/exosphericTemperature/);
  });
});

describe("a user's own densities", () => {
  const densities = [1e-10, 1e-12, 1e-13].map(kgPerCubicMetre);

  it('are exponential between the heights of a table, and end with it', () => {
    const table = tabulatedAtmosphere({ altitudes: [200, 400, 600].map(km), densities });
    expect(table.density(at(300)) / 1e-11).toBeCloseTo(1, 12);
    expect(table.density(at(600)) / 1e-13).toBeCloseTo(1, 12);
    expect(() => table.density(at(601))).toThrow(OutOfRangeError);
  });

  it('are exponential between the times of a series, and end with it', () => {
    const times = [-1, 1, 2].map((day) => addDays(time, day));
    const falloff = { altitude: km(400), scaleHeight: km(50) };
    expect(timeSeriesAtmosphere({ times, densities }).density(at(700)) / 1e-11).toBeCloseTo(1, 12);
    const series = timeSeriesAtmosphere({ times, densities, falloff });
    expect(series.density(at(350)) / 1e-11).toBeCloseTo(Math.E, 12);
    expect(() => series.density({ ...at(400), time: addDays(time, 3) })).toThrow(CoverageError);
  });

  it('must be in order, positive, and as many as their keys', () => {
    const table = (heights: number[], values: number[]) => () =>
      tabulatedAtmosphere({ altitudes: heights.map(km), densities: values.map(kgPerCubicMetre) });
    expect(table([200, 400, 300], densities)).toThrow(/altitudes\[2\]/);
    expect(table([200, 400], [1e-10, 0])).toThrow(/densities\[1\]/);
    expect(table([200, 400], densities)).toThrow(/one density for each/);
  });
});

it('divides the standard atmosphere between two models, as ISO 14222 does', () => {
  const weather = referenceCycle();
  const [standard, upper, whole] = [standardAtmosphere(weather), jb2008(weather), nrlmsise00(weather)];
  expect(standard.density(at(0))).toBe(whole.density(at(0)));
  expect(standard.air(at(120)).density).toBe(whole.density(at(120)));
  expect(standard.density(at(120.1))).toBe(upper.density(at(120.1)));
  const { temperature, composition } = whole.air(at(400));
  expect(standard.air(at(400))).toMatchObject({ density: upper.density(at(400)), temperature, composition });
  expect(standard.drivers(time, time)[0].indices).toEqual(expect.arrayContaining(['S10.7', 'Ap']));
});
