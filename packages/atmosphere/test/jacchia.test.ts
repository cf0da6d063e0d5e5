import {
  chainSpaceWeather,
  constantIndices,
  readSpaceWeather,
  referenceCycle,
} from '@thermosphere/space-weather';
import {
  addDays,
  degrees,
  fromModifiedJulianDate,
  InputError,
  km,
  metres,
  OutOfRangeError,
  radians,
  siderealTime,
  sunPosition,
  utc,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { between } from '../../../test/support/random-inputs.js';
import {
  describeWithRecords,
  describeWithReference,
  readRecord,
  readReference,
} from '../../../test/support/records.js';
import { jacchia71, jb2006, jb2008, met } from '../src/index.js';
import { integratedLogDensity, staticLogDensity } from '../src/jacchia/static-density.js';
import {
  departuresFromIso,
  ISO_LEVELS,
  jb2008IndicesOf,
  largestErrors,
  type PROGRAMS,
} from './jacchia-references.js';
import { fixture, fixtureRows, rowsOf } from './reference-rows.js';

// The programs round π and a few other constants, which is worth up to 3e-6.
const TOLERANCE = 1e-5;

function expectProgram(name: keyof typeof PROGRAMS, text: string, fewestRows: number) {
  const { rows, ...largest } = largestErrors(name, text);
  expect(rows).toBeGreaterThanOrEqual(fewestRows);
  for (const [quantity, value] of Object.entries(largest)) expect(value, quantity).toBeLessThan(TOLERANCE);
}

function againstPrograms(read: (name: string) => string) {
  it.each(['jb2008', 'jb2006', 'met'] as const)('gives %s', (name) =>
    expectProgram(name, read(`${name}.csv`), 40),
  );

  it("puts the Sun where JB2008's driver does", () => {
    for (const row of rowsOf(read('jb2008.csv'))) {
      const sun = sunPosition(fromModifiedJulianDate(row.mjd_utc_day));
      // The formulas are the same, so only the rounding of angles of many turns is left.
      expect(Math.abs(sun.rightAscension - row.sun_ra_rad)).toBeLessThan(1e-10);
      expect(Math.abs(sun.declination - row.sun_dec_rad)).toBeLessThan(1e-10);
    }
  });
}

describe("the authors' programs", () => {
  againstPrograms(fixture);

  it('gives jacchia71', () => expectProgram('jacchia71', fixture('jacchia71.csv'), 14));

  it('gives JB2008 from time and place', () => {
    for (const row of fixtureRows('jb2008.csv')) {
      const time = fromModifiedJulianDate(row.mjd_utc_day);
      const point = {
        time,
        latitude: radians(row.lat_rad),
        longitude: radians(row.point_ra_rad - siderealTime(time)),
        altitude: km(row.alt_km),
      };
      const model = jb2008(constantIndices(jb2008IndicesOf(row)));
      expect(relativeError(model.density(point), row.density_kg_m3)).toBeLessThan(TOLERANCE);
    }
  });
});

describeWithRecords("JB2008's driver program, on the indices of July 2023", () => {
  const files = ['SOLFSMY.TXT', 'DTCFILE.TXT'].map((name) =>
    readSpaceWeather(readRecord(`jb2008/2023-07/${name}`)),
  );
  const model = jb2008(chainSpaceWeather(...files));

  // A slip of 0.1 sfu in any index, or of 1 K in dTc, moves one of these by more than the tolerance.
  it.each([
    ['2003-11-20T19:40:00', [45, -75, 400], 1.327085814e-11],
    ['2001-04-01T00:00:30', [-30, 120, 250], 1.32753465e-10],
    ['2009-07-15T23:30:10', [10, 10, 700], 2.070144771e-15],
  ])('gives the same density at %s', (time, [lat, lon, alt], density) => {
    const point = { time: utc(time), latitude: degrees(lat), longitude: degrees(lon), altitude: km(alt) };
    expect(relativeError(model.density(point), density)).toBeLessThan(TOLERANCE);
  });
});

describeWithReference("every row from the authors' programs", () => againstPrograms(readReference));

it.each(Object.keys(ISO_LEVELS))("gives ISO 14222's Table A.7 by JB2006: %s", (level) => {
  const departures = departuresFromIso(jb2006, level);
  expect(departures).toHaveLength(41);
  // The standard does not say how it averaged, and prints three digits.
  expect(Math.max(...departures.map(Math.abs))).toBeLessThan(0.03);
});

it('tabulates the static density within 1e-6 of its integrals', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 3000, max: 40_000 }),
      fc.integer({ min: 900, max: 25_000 }),
      (kelvin, height) => {
        const [exospheric, z] = [kelvin / 10, height / 10];
        expect(Math.abs(staticLogDensity(exospheric, z) - integratedLogDensity(exospheric, z))).toBeLessThan(
          1e-6,
        );
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

describe.each([jb2008, jb2006, met, jacchia71])('%o', (build) => {
  const point = { time: utc('2024-03-01'), latitude: degrees(20), longitude: degrees(30), altitude: km(400) };

  it('is finite and positive over its whole range, and its gases add up to its density', () => {
    const points = fc.record({
      time: between(0, 50_000).map((day) => addDays(utc('1957-01-01'), day)),
      latitude: between(-90, 90).map(degrees),
      longitude: between(-720, 720).map(degrees),
      altitude: between(90, 2500).map(km),
    });
    const weathers = fc
      .tuple(between(60, 300), between(0.8, 1.6), between(0.7, 1.1), between(0, 400), between(0, 800))
      .map(([f107a, daily, ratio, ap, dtc]) => {
        const other = f107a * ratio;
        return constantIndices({ f107: f107a * daily, f107a, s10: other, m10: other, y10: other, ap, dtc });
      });
    const mass = { N2: 28.0134, O2: 31.9988, O: 15.9994, Ar: 39.948, He: 4.0026, H: 1.00797 };
    fc.assert(
      fc.property(points, weathers, (point, weather) => {
        const model = build(weather);
        const { density, temperature, composition } = model.air(point);
        expect(density > 0 && density < 1e-5 && temperature >= 182.9).toBe(true);
        expect(model.density(point)).toBe(density);
        const sum = Object.entries(mass).reduce((total, [gas, m]) => total + m * composition[gas as 'O']!, 0);
        // MET leaves its seasonal term, of up to 50%, out of the gases.
        expect(relativeError(sum / 6.02257e26, density)).toBeLessThan(build === met ? 0.6 : 1e-12);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  it('refuses a point outside its range, and questions the unit', () => {
    const model = build(referenceCycle());
    expect(() => model.density({ ...point, altitude: km(89) })).toThrow(OutOfRangeError);
    expect(() => model.density({ ...point, altitude: km(400_000) })).toThrow(/given in metres/);
    expect(() => model.density({ ...point, altitude: metres(400) })).toThrow(/kilometres given for metres/);
    expect(() => model.density({ ...point, latitude: radians(45) })).toThrow(/degrees given for radians/);
    for (const field of Object.keys(point))
      expect(() => model.air({ ...point, [field]: NaN })).toThrow(InputError);
  });

  it('refuses indices that no Sun gives', () => {
    const model = build(constantIndices({ f107: 3000, s10: 3000, m10: 3000, y10: 3000, ap: 4 }));
    expect(() => model.density(point)).toThrow(/exospheric temperature/);
  });

  it('names its drivers', () => {
    const [span] = build(referenceCycle()).drivers(point.time, point.time);
    expect(span).toMatchObject({ kind: 'scenario', source: expect.stringContaining('reference cycle') });
  });
});
