import { checkFigure } from '@thermosphere/figures';
import { referenceCycle } from '@thermosphere/space-weather';
import { addDays, degrees, kgPerCubicMetre, km, MS_PER_DAY, OutOfRangeError, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { damagedText, holdsOrIsRefused } from '../../../test/support/random-inputs.js';
import {
  densityMap,
  densityMapFigure,
  densityProfile,
  densityProfileFigure,
  densitySection,
  densitySectionFigure,
  densitySeries,
  densitySeriesFigure,
  globalMeanDensity,
  jb2008,
  readMeasuredDensities,
  scoreAtmosphere,
  type GeoPoint,
} from '../src/index.js';

const time = utc('2024-03-01');
const point = { time, latitude: degrees(20), longitude: degrees(30), altitude: km(400) };
const madeUp = (density: (point: GeoPoint) => number) => ({
  name: 'made-up',
  density: (point: GeoPoint) => kgPerCubicMetre(density(point)),
});

describe('grids', () => {
  const times = [time, addDays(time, 1)];
  const altitudes = [100, 200, 300].map(km);
  const byDayAndHeight = madeUp((at) => (at.time - time) / MS_PER_DAY + at.altitude / 1000);

  it('put time before height', () => {
    const section = densitySection(byDayAndHeight, { ...point, times, altitudes });
    expect(section.density.shape).toEqual([2, 3]);
    expect(section.density.get(1, 2)).toBe(301);
    expect(densitySectionFigure(section).panels[0].field!.z).toEqual([
      [100, 101],
      [200, 201],
      [300, 301],
    ]);
  });

  it('put latitude before longitude, and cover the globe by default', () => {
    const map = densityMap(
      madeUp((at) => 100 + at.latitude + 10 * at.longitude),
      point,
    );
    expect(map.density.shape).toEqual([37, 73]);
    expect(map.density.get(0, 72)).toBeCloseTo(100 + 9.5 * Math.PI, 12);
    expect(densityMapFigure(map).panels[0].field!.z[0][72]).toBe(map.density.get(0, 72));
  });

  it('draw several profiles with their ratios, and series', () => {
    const profiles = [byDayAndHeight, madeUp(() => 600)].map((model) =>
      densityProfile(model, { ...point, altitudes }),
    );
    const figure = densityProfileFigure(profiles);
    checkFigure(figure);
    expect(Array.from(figure.panels[1].curves![1].x as Float64Array)).toEqual([6, 3, 2]);
    const series = densitySeriesFigure(densitySeries(byDayAndHeight, { ...point, times }));
    expect(Array.from(series.panels[0].curves![0].y)).toEqual([400, 401]);
  });

  it('refuse too many points at once, and a model that gives no number', () => {
    const many = Array(5000).fill(degrees(0));
    expect(() => densityMap(byDayAndHeight, { ...point, latitudes: many, longitudes: many })).toThrow(
      /5000 by 5000/,
    );
    expect(() =>
      densityMap(
        madeUp(() => NaN),
        point,
      ),
    ).toThrow(/"made-up" gave an undefined number/);
  });
});

describe('the global mean', () => {
  it('weights by area', () => {
    const model = madeUp((at) => Math.sin(at.latitude) ** 2 + Math.cos(at.longitude) ** 2);
    expect(globalMeanDensity(model, point)).toBeCloseTo(1 / 3 + 1 / 2, 13);
  });

  it('agrees with a fine grid for JB2008', () => {
    const model = jb2008(referenceCycle());
    const latitudes = Array.from({ length: 180 }, (_, band) => degrees(band - 89.5));
    const longitudes = Array.from({ length: 360 }, (_, band) => degrees(band));
    const { data } = densityMap(model, { ...point, latitudes, longitudes }).density;
    const mean =
      (data.reduce((sum, value, at) => sum + value * Math.cos(latitudes[Math.floor(at / 360)]), 0) *
        Math.PI) /
      360 /
      360;
    // The step of up to 10% at local midnight, placed to half of one of 48 meridians.
    expect(Math.abs(globalMeanDensity(model, point) / mean - 1)).toBeLessThan(1e-3);
  });
});

describe('scoring', () => {
  const measured = (...logs: number[]) =>
    logs.map((log) => ({ ...point, density: kgPerCubicMetre(Math.exp(log)) }));

  it('gives the mean, standard deviation and rms of the logarithm', () => {
    const score = scoreAtmosphere(
      madeUp(() => 1),
      measured(0.1, 0.2, 0.6),
    );
    expect(score).toMatchObject({ count: 3, skipped: 0, warnings: [] });
    expect(score.bias).toBeCloseTo(0.3, 14);
    expect(score.scatter).toBeCloseTo(Math.sqrt(0.07), 14);
    expect(score.rms).toBeCloseTo(Math.sqrt(0.41 / 3), 14);
  });

  it('counts and explains what a model does not reach, and refuses if that is all', () => {
    const model = jb2008(referenceCycle());
    const tooLow = { ...point, altitude: km(50), density: kgPerCubicMetre(1e-3) };
    const score = scoreAtmosphere(model, [tooLow, ...measured(-27)]);
    expect(score).toMatchObject({
      count: 1,
      skipped: 1,
      warnings: [expect.stringContaining('not at 50 km')],
    });
    expect(() => scoreAtmosphere(model, [tooLow])).toThrow(OutOfRangeError);
  });

  it('questions densities in g/cm³', () => {
    expect(
      scoreAtmosphere(
        madeUp(() => 1000),
        measured(0),
      ).warnings[0],
    ).toMatch(/g\/cm³/);
  });

  const table =
    'year,day_of_year,seconds_in_day,altitude_m,longitude_deg,latitude_deg,density_kg_m3\n2024,61,30,400000,30,20,2e-12\n';

  it('reads measurements in metres and seconds of the day', () => {
    expect(readMeasuredDensities(table).measurements).toEqual([
      { ...point, time: time + 30_000, density: 2e-12 },
    ]);
    expect(() => readMeasuredDensities(table.replace('30,20', '30,120'))).toThrow(/line 2: .*swapped/);
  });

  it('gives measurements or a typed error for any damage', () => {
    fc.assert(
      fc.property(damagedText(table, fc.string({ maxLength: 4 })), (text) =>
        holdsOrIsRefused(() =>
          readMeasuredDensities(text).measurements.every((each) =>
            Object.values(each).every(Number.isFinite),
          ),
        ),
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
