import { constantIndices } from '@thermosphere/space-weather';
import { degrees, hours, InputError, km, OutOfRangeError, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { between, damagedBytes, holdsOrIsRefused } from '../../../test/support/random-inputs.js';
import { describeWithRecords, readRecord, readReference } from '../../../test/support/records.js';
import { dtm, dtmAir, readDtmCoefficients, recogniseDtmFile } from '../src/index.js';
import { dtmError } from './iso-model-cases.js';
import { DTM_MEANS, dtmFile } from './made-up-files.js';
import { rowsOf } from './reference-rows.js';

const { sin, cos, PI } = Math;
const place = { latitude: degrees(30), longitude: degrees(45), altitude: km(400) };
const inputs = {
  ...place,
  dayOfYear: 40,
  universalTime: hours(6),
  localTime: hours(9.5),
  f107: 130,
  f107a: 120,
  kp: 3,
  meanKp: 2,
};
const airWith = (rows: Parameters<typeof dtmFile>[0]) => dtmAir(inputs, readDtmCoefficients(dtmFile(rows)));

describe('DTM on made-up coefficients', () => {
  it('holds each gas in diffusive equilibrium', () => {
    // d ln n = -(1 + α) d ln T - m g / (R T) dz, by the midpoint rule, whose error in steps of 10 m is under 1e-7.
    const radius = 6356.77;
    const temperature = (z: number) =>
      1000 - 600 * Math.exp((-15 / 600) * (((z - 120) * (radius + 120)) / (radius + z)));
    let integral = 0;
    for (let z = 120.005; z < 400; z += 0.01)
      integral += (0.01 * 9.80665) / (1 + z / radius) ** 2 / (8.314 * temperature(z));
    const air = airWith({});
    expect(air.temperature).toBeCloseTo(temperature(400), 9);
    const gases = [
      ['H', 'H', 1, -0.4],
      ['He', 'HE', 4, -0.38],
      ['O', 'O', 16, 0],
      ['N2', 'N2', 28, 0],
      ['O2', 'O2', 32, 0],
    ] as const;
    let mass = 0;
    for (const [gas, column, weight, diffusion] of gases) {
      const expected =
        1e6 * DTM_MEANS[column] * (400 / temperature(400)) ** (1 + diffusion) * Math.exp(-weight * integral);
      expect(relativeError(air.composition[gas], expected), gas).toBeLessThan(1e-7);
      mass += weight * 1.66054e-27 * expected;
    }
    // The model's particle masses are its own, and differ from whole atomic units in the fifth digit.
    expect(relativeError(air.density, mass)).toBeLessThan(1e-4);
  });

  // What each row of the file multiplies, at latitude 30° and with every phase at day 0.
  const y = cos(PI / 6);
  const [P1, P2, P3, P4, P5, P6] = [1 / 2, -1 / 8, -7 / 16, -37 / 128, 23 / 256, 331 / 1024];
  const [P11, P21, P31, P22, P32, P42, P33] = [y, 1.5 * y, 0.375 * y, 2.25, 5.625, 4.21875, 11.25 * y];
  const [daily, mean, year, h] = [10, -30, 0.017214206 * 40.25, (PI * 9.5) / 12];
  const M2 = (3 * (0.98163 / 2 + 0.19081 * y * cos(PI / 4 + 1.2392)) ** 2 - 1) / 2;
  const [Y, Y2] = [cos(year), cos(2 * year)];
  const from = (first: number, factors: number[], times = 1) =>
    factors.map((factor, i) => [first + i, factor * times]);
  const diurnal = [P11, P31, mean * P11, Y * P11, Y * P21];
  const factors = [
    ...from(2, [P2, P4, P1, P3, P5, P6, daily, daily ** 2, mean, mean ** 2]),
    ...[
      [15, P2 * daily],
      [17, P2 * mean],
      [19, P4 * mean],
      [25, 0],
      [33, 3 ** 4],
    ],
    ...from(20, [3, 3 * M2, 9]),
    ...from(26, [2, 2 * M2]),
    ...from(35, [Y, P2 * Y, Y2, P2 * Y2, P1 * Y, P3 * Y, mean * P1 * Y, P1 * Y2, P3 * Y2, mean * P1 * Y2]),
    ...from(45, diurnal, cos(h)),
    ...from(50, diurnal, sin(h)),
    ...from(57, [P22, P42, Y * P32], cos(2 * h)),
    ...from(60, [P22, P42, Y * P32], sin(2 * h)),
    ...from(65, [cos(2 * h), sin(2 * h)], mean * P22),
    ...from(69, [cos(3 * h), sin(3 * h)], P33),
  ];

  it('gives each row its own term', () => {
    for (const [row, factor] of factors)
      expect(airWith({ TT: { [row]: 1e-4 } }).exosphericTemperature, `row ${row}`).toBeCloseTo(
        1000 * (1 + 1e-4 * factor),
        9,
      );
  });

  it.each([
    [35, 90, 1],
    [37, 91, 1],
    [39, 92, P1],
    [42, 93, P1],
  ])('peaks the cycle of row %d on the day in row %d', (row, day, factor) => {
    expect(airWith({ TT: { [row]: 0.1, [day]: 40.25 } }).exosphericTemperature).toBeCloseTo(
      1000 + 100 * factor,
      9,
    );
  });

  it('lets the Sun strengthen the seasons of oxygen, but not of helium', () => {
    const rows = { 8: 0.01, 35: 0.5, 90: 40.25 };
    const [plain, varied] = [airWith({}).composition, airWith({ O: rows, HE: rows }).composition];
    expect(Math.log(varied.O! / plain.O!)).toBeCloseTo(0.1 + 1.1 * 0.5, 12);
    expect(Math.log(varied.He! / plain.He!)).toBeCloseTo(0.1 + 0.5, 12);
  });
});

describe('DTM as an Atmosphere', () => {
  const rows = { TT: { 8: 0.002, 10: 0.003, 20: 0.02, 26: 0.01, 35: 0.1, 45: -0.1 } };
  const coefficients = readDtmCoefficients(dtmFile(rows));
  const weather = constantIndices({ f107: 130, f107a: 120, ap: 15 });
  const point = { ...place, time: utc('2003-02-09T06:00:00Z') };

  it('turns a time, a place and ap into the raw inputs', () => {
    const raw = dtmAir({ ...inputs, localTime: hours(9), meanKp: 3 }, coefficients);
    expect(relativeError(dtm(weather, coefficients).density(point), raw.density)).toBeLessThan(1e-13);
  });

  it('names its edition, and says that F10.7 stands in for the index of DTM-2013', () => {
    const warningsOf = (title: string) => {
      const model = dtm(weather, readDtmCoefficients(dtmFile({}, title)));
      return [model.name, ...model.drivers(point.time, point.time).flatMap((span) => span.warnings)];
    };
    expect(warningsOf('DTM2012')).toEqual(['dtm2012']);
    expect(warningsOf('DTM2013')).toEqual(['dtm2013', expect.stringMatching(/30 cm/)]);
  });

  it('refuses heights outside its range, and a temperature that falls with height', () => {
    for (const height of [119, 1501])
      expect(() => dtm(weather, coefficients).density({ ...point, altitude: km(height) })).toThrow(
        OutOfRangeError,
      );
    expect(() => airWith({ TT: { 20: -0.25 } })).toThrow(/breaks down/);
  });
});

describe("DTM's file", () => {
  it('reads the same with CRLF and a byte-order mark', () => {
    const saved = Buffer.from(`\ufeff${dtmFile().replaceAll('\n', '\r\n')}`);
    expect(readDtmCoefficients(saved)).toEqual(readDtmCoefficients(dtmFile()));
  });

  it.each([
    ['<html>Not found</html>', /not a coefficient file/],
    [dtmFile({}, 'DTM2020'), /neither DTM-2012 nor DTM-2013/],
    [dtmFile().slice(0, 5000), /has 93 rows/],
    [dtmFile({ O: { 80: 0.1 } }), /Line 82, column O: this term is zero/],
    [dtmFile({ T0: { 1: 0 } }), /Line 3, column T0: a global mean/],
    [dtmFile().replace('   1 0.1', '  1 0.1'), /Line 3, column TT/],
  ])('is refused when it is wrong (%#)', (text, message) => {
    expect(() => readDtmCoefficients(text)).toThrow(InputError);
    expect(() => readDtmCoefficients(text)).toThrow(message);
  });

  it('gives a density or a typed error however it is damaged', () => {
    const isUsable = (bytes: Uint8Array) =>
      Number.isFinite(Math.log(dtmAir(inputs, readDtmCoefficients(bytes)).density));
    const files = damagedBytes(new TextEncoder().encode(dtmFile()));
    fc.assert(
      fc.property(files, (bytes) => holdsOrIsRefused(() => isUsable(bytes))),
      { seed: 2013, numRuns: 300 },
    );
  });
});

describeWithRecords("DTM on CNES's coefficients", () => {
  describe.each([
    [2012, 'dtm_2012_NF.dat'],
    [2013, 'dtm_2013.txt'],
  ])('DTM-%d', (edition, file) => {
    const text = readRecord('models', file);
    const coefficients = readDtmCoefficients(text);

    it("equals every row from CNES's program", () => {
      expect(recogniseDtmFile(text)).toBe(`dtm${edition}`);
      const rows = rowsOf(readReference('dtm.csv')).filter((row) => row.edition === edition);
      expect(rows).toHaveLength(75);
      // The reference values carry 12 digits.
      for (const row of rows) expect(dtmError(row, coefficients)).toBeLessThan(1e-10);
    });

    it('is finite and positive over its range', () => {
      const drawn = fc.record({
        dayOfYear: fc.integer({ min: 1, max: 366 }),
        universalTime: between(0, 24).map(hours),
        latitude: between(-90, 90).map(degrees),
        longitude: between(-180, 180).map(degrees),
        altitude: between(120, 1500).map(km),
        f107a: between(60, 280),
        excess: between(0.75, 1.5),
        kp: between(0, 9),
        meanKp: between(0, 9),
      });
      const property = fc.property(drawn, (at) => {
        const { density } = dtmAir({ ...at, f107: at.f107a * at.excess }, coefficients);
        return density > 0 && density < 1e-6;
      });
      fc.assert(property, { seed: edition, numRuns: 2000 });
    });
  });
});
