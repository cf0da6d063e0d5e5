// Without the compiler, nothing stops a wrong argument. These are the slips that people make.
import * as atmosphere from '@thermosphere/atmosphere';
import { densityFromPeriodRate, physicalDrag } from '@thermosphere/drag';
import { euvIndicesAt, scaleSpectrum, solarMaximumSpectrum, solarSpectrum } from '@thermosphere/euv-flux';
import { indicesFigure, loadDrivers, savePlot } from '@thermosphere/node';
import { circularOrbit, predictLifetime } from '@thermosphere/orbit';
import * as series from '@thermosphere/series';
import * as spaceWeather from '@thermosphere/space-weather';
import * as column from '@thermosphere/thermo1d';
import { after, days, InputError, inYears, isoDate, km, utc } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';

const time = utc('2030-01-01');
const date = new Date(time);
const weather = spaceWeather.referenceCycle();
const model = atmosphere.jb2008(weather);
const point = { time, latitude: 0.5, longitude: 1, altitude: km(400) };
const bareIndices = { f107: 150, ap: 15 };
const lasting = (changes = {}) =>
  predictLifetime({
    orbit: circularOrbit({ epoch: time, altitude: km(800), inclination: 1 }),
    spacecraft: { mass: 4, area: 0.03 },
    atmosphere: model,
    maxDays: 1,
    ...changes,
  });

const SLIPS: [slip: string, cure: RegExp, calls: (() => unknown)[]][] = [
  [
    'a Date for an instant',
    /utc\(date\)/,
    [
      () => after(date, days(1)),
      () => model.density({ ...point, time: date }),
      () => model.drivers(date, time),
      () => weather.value('f107', date),
      () => indicesFigure(weather, date, time),
    ],
  ],
  [
    'text for an instant',
    /such as utc\(/,
    [() => weather.has('f107', '2030-01-01'), () => isoDate('2030-01-01')],
  ],
  ['the lifetime of an orbit that lasts', /outlasts maxDays/, [() => inYears(lasting().lifetime)]],
  ['the re-entry of an orbit that lasts', /not null/, [() => isoDate(lasting().reentry)]],
  [
    'kilometres for metres',
    /kilometres given for metres|in metres/,
    [
      () => model.density({ ...point, altitude: 400 }),
      () => atmosphere.exponentialAtmosphere({ density: 1e-12, altitude: 400, scaleHeight: 60 }),
      () => densityFromPeriodRate({ periodRate: -1e-7, radius: 6800, ballisticCoefficient: 0.02 }),
    ],
  ],
  ['degrees for radians', /degrees given for radians/, [() => model.density({ ...point, latitude: 45 })]],
  [
    'a model that was not handed space weather',
    /jb2008\(referenceCycle\(\)\)/,
    [
      () => atmosphere.densityMap(atmosphere.jb2008, point),
      () => atmosphere.globalMeanDensity(atmosphere.jb2008, point),
      () => atmosphere.globallyAveraged(atmosphere.jb2008),
      () => atmosphere.scoreAtmosphere(atmosphere.jb2008, []),
      () => column.boundaryFrom(atmosphere.nrlmsise00, { time }),
    ],
  ],
  [
    'bare indices for space weather',
    /constantIndices\(\)/,
    [
      () => atmosphere.jb2008(bareIndices),
      () => column.thermo1d(bareIndices),
      () => euvIndicesAt(bareIndices, time),
      () => spaceWeather.chainSpaceWeather(bareIndices, weather),
      () => spaceWeather.deriveIndices(bareIndices),
    ],
  ],
  [
    'bare values for a series',
    /dailySeries\(start, values\)/,
    [
      () => series.detrend([1, 2, 3]),
      () => series.sliceSeries([1, 2, 3], time, time),
      () => series.runningMean([1, 2, 3], { windowDays: 3 }),
      () => spaceWeather.spaceWeatherFromSeries({ f107: [150, 151] }),
    ],
  ],
  [
    'conditions for a column',
    /solveColumn\(solarMaximum\)/,
    [column.columnFigure, column.heatBudget, column.columnAbsorption, column.extendColumn].map(
      (use) => () => use(column.solarMaximum),
    ),
  ],
  [
    'a misspelt option',
    /Did you mean (cd|sunAndMoon|heatingFactor|f107a)\?/,
    [
      () => lasting({ spacecraft: { mass: 4, area: 0.03, Cd: 3 } }),
      () => lasting({ sun_and_moon: false }),
      () => column.solveColumn({ ...column.solarMinimum, heatingFacter: 1 }),
      () => solarSpectrum({ f107: 150, F107A: 120 }),
    ],
  ],
  ['no argument', /must be|needs/, [predictLifetime, column.solveColumn, solarSpectrum, model.density]],
  ['a name for a model', /such as euvac/, [() => solarSpectrum({ f107: 150 }, 'euvac')]],
  [
    'one value for a list',
    /must be a list/,
    [() => atmosphere.densityProfile(model, point), () => loadDrivers({ paths: 'records' })],
  ],
  ['a missing value', /factor|shape/, [() => scaleSpectrum(solarMaximumSpectrum), () => physicalDrag({})]],
  ['a figure for its path', /path comes first/, [() => savePlot({ title: '', panels: [] })]],
];

describe('from plain JavaScript', () => {
  it.each(SLIPS)('refuses %s, and names the cure', async (_, cure, calls) => {
    for (const call of calls) {
      const refusal = (async () => call())();
      await expect(refusal, `${call}`).rejects.toThrow(InputError);
      await expect(refusal, `${call}`).rejects.toThrow(cure);
    }
  });

  it('writes the typed arrays and grids of a result as JSON lists', () => {
    const gappy = series.dailySeries(time, [1, NaN]);
    expect(JSON.parse(series.toJson(gappy))).toEqual({ start: time, values: [1, null] });

    const map = atmosphere.densityMap(model, { ...point, latitudes: [0, 1], longitudes: [0, 1, 2] });
    const rows = [0, 1].map((latitude) =>
      [0, 1, 2].map((longitude) => model.density({ ...point, latitude, longitude })),
    );
    expect(JSON.parse(series.toJson(map)).density).toEqual(rows);

    const solved = column.solveColumn(column.solarMinimum);
    expect(JSON.parse(series.toJson(solved)).density.O).toEqual([...solved.density.O]);
  });

  it('gives a prediction that is JSON as it stands', () => {
    const prediction = lasting();
    expect(JSON.stringify(prediction)).toBe(series.toJson(prediction));
    expect(JSON.parse(JSON.stringify(prediction)).final.semiMajorAxis).toBe(prediction.final.semiMajorAxis);
  });
});
