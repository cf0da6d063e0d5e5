import { constantIndices } from '@thermosphere/space-weather';
import { degrees, hours, InputError, km, OutOfRangeError, radians, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { between, holdsOrIsRefused } from '../../../test/support/random-inputs.js';
import { describeWithReference, readReference } from '../../../test/support/records.js';
import { nrlmsise00, nrlmsise00Air, type Nrlmsise00Inputs } from '../src/index.js';
import { ISO_LEVELS, isoTableErrors, nrlmsise00Error } from './iso-model-cases.js';
import { fixtureRows, rowsOf } from './reference-rows.js';

function expectToMatch(rows: Record<string, number>[], count: number) {
  expect(rows).toHaveLength(count);
  // The reference values carry 12 digits.
  for (const row of rows) expect(nrlmsise00Error(row), String(row.case)).toBeLessThan(1e-10);
}

const place = { latitude: degrees(60), longitude: degrees(-70), altitude: km(400) };
const point = { ...place, time: utc('2003-06-21T08:00:00Z') };
const inputs = { ...place, dayOfYear: 172, universalTime: hours(8), f107: 180, f107a: 150, ap: 40 };

describe('NRLMSISE-00 from raw inputs', () => {
  it("equals NRL's program on a selection of cases", () => expectToMatch(fixtureRows('nrlmsise00.csv'), 77));

  it.each(ISO_LEVELS)('gives Table $table of ISO 14222 from 140 km up', (level) => {
    const errors = isoTableErrors(level);
    expect(errors).toHaveLength(39);
    // Rounding to the tables' three digits accounts for 0.5%, and the standard does not say how it averaged.
    for (const { altitudeKm, density, temperature } of errors)
      expect(Math.max(density, temperature), `${altitudeKm} km`).toBeLessThan(0.01);
  });

  it.each([32.5, 62.5, 72.5, 110, 120, 123.435, 160, 200, 300, 450])(
    'joins its layers at %d km',
    (height) => {
      const [below, at, above] = [-1e-6, 0, 1e-6].map(
        (step) => nrlmsise00Air({ ...inputs, altitude: km(height + step) }).density,
      );
      // The published model steps by up to 0.75% where it drops a variation.
      expect(Math.max(relativeError(below, at), relativeError(above, at))).toBeLessThan(0.01);
    },
  );

  it.each<[Partial<Nrlmsise00Inputs>, RegExp]>([
    [{ dayOfYear: 172.5 }, /dayOfYear must be a whole number/],
    [{ ap: [4, 4, 4, 4, 4, 4, 4] }, /6 values, not 7/],
    [{ ap: 401 }, /ap must be from 0 to 400/],
    [{ ap: undefined }, /ap must be a finite number/],
    [{ f107: 938 }, /radio burst/],
    [{ f107a: NaN }, /f107a must be a finite number/],
    [{ localTime: hours(25) }, /localTime/],
  ])('refuses %j', (change, message) => {
    expect(() => nrlmsise00Air({ ...inputs, ...change })).toThrow(InputError);
    expect(() => nrlmsise00Air({ ...inputs, ...change })).toThrow(message);
  });
});

describeWithReference('NRLMSISE-00 against the full reference table', () => {
  it('equals every row', () => expectToMatch(rowsOf(readReference('nrlmsise00.csv')), 417));
});

describe('NRLMSISE-00 as an Atmosphere', () => {
  const weather = constantIndices({ f107: 180, f107a: 150, ap: 40 });

  it('turns a time and place into the raw inputs, in both ap modes', () => {
    expect(nrlmsise00(weather, { apMode: 'daily' }).air(point)).toEqual(nrlmsise00Air(inputs));
    const history = nrlmsise00Air({ ...inputs, ap: Array(6).fill(40) });
    expect(nrlmsise00(weather, { apMode: 'history' }).density(point)).toBe(history.density);
  });

  it('gives answers that no earlier call has touched', () => {
    const heights = [0, 50, 100, 200, 400, 900].map((height) => ({ ...point, altitude: km(height) }));
    const before = heights.map(nrlmsise00(weather).air);
    const stormy = nrlmsise00(constantIndices({ f107: 250, ap: 400 }));
    expect(() => stormy.air({ ...point, latitude: degrees(88), altitude: km(110) })).toThrow(OutOfRangeError);
    expect(heights.toReversed().map(nrlmsise00(weather).air).reverse()).toEqual(before);
  });

  it('takes a longitude of any size', () => {
    const model = nrlmsise00(weather);
    for (const east of [290, -430, 3530])
      expect(
        relativeError(model.density({ ...point, longitude: degrees(east) }), model.density(point)),
      ).toBeLessThan(1e-12);
  });

  it('names its drivers', () => {
    expect(nrlmsise00(weather).drivers(point.time, point.time)).toMatchObject([{ kind: 'scenario' }]);
  });

  it('refuses what lies outside its range', () => {
    for (const change of [{ altitude: km(-1) }, { altitude: km(2501) }, { latitude: radians(60) }])
      expect(() => nrlmsise00(weather).density({ ...point, ...change })).toThrow(OutOfRangeError);
    expect(() => nrlmsise00(weather, { apMode: 'histroy' as 'history' })).toThrow(/history/);
  });

  it('refuses the polar lower thermosphere in an extreme storm, but not the orbit above it', () => {
    const model = nrlmsise00(constantIndices({ f107: 150, ap: 400 }));
    const polar = (height: number) =>
      model.density({ ...point, latitude: degrees(88), altitude: km(height) });
    for (const height of [0, 100, 110]) {
      expect(() => polar(height)).toThrow(OutOfRangeError);
      expect(() => polar(height)).toThrow(/breaks down .* extreme storm/);
    }
    expect(polar(120)).toBeGreaterThan(polar(130));
  });
});

describe('NRLMSISE-00 everywhere', () => {
  const conditions = (heights: fc.Arbitrary<number>, ap: fc.Arbitrary<number>) =>
    fc
      .record({
        dayOfYear: fc.integer({ min: 1, max: 366 }),
        universalTime: between(0, 24).map(hours),
        latitude: between(-90, 90).map(degrees),
        longitude: between(-180, 180).map(degrees),
        altitude: heights.map(km),
        f107a: between(60, 280),
        excess: between(0.75, 1.5),
        ap: fc.oneof(ap, fc.array(ap, { minLength: 6, maxLength: 6 })),
      })
      .map((drawn) => ({ ...drawn, f107: drawn.f107a * drawn.excess }));

  function isSound(drawn: Nrlmsise00Inputs) {
    const { density, temperature, composition } = nrlmsise00Air(drawn);
    const gases = Object.values(composition);
    return density > 0 && density < 2 && temperature > 0 && gases.every((gas) => gas >= 0 && gas < Infinity);
  }
  const settings = { seed: 14222, numRuns: 3000 };

  it('is finite and positive from the ground to 2500 km up to ap = 200', () => {
    fc.assert(
      fc.property(conditions(fc.oneof(between(0, 130), between(0, 2500)), between(0, 200)), isSound),
      settings,
    );
  });

  it('is finite and positive from 120 km up in any storm', () => {
    fc.assert(
      fc.property(conditions(fc.oneof(between(120, 125), between(120, 500)), between(300, 400)), isSound),
      settings,
    );
  });

  it('is sound or refuses, lower down in any storm', () => {
    const isSoundOrRefused = (drawn: Nrlmsise00Inputs) => holdsOrIsRefused(() => isSound(drawn));
    fc.assert(fc.property(conditions(between(0, 120), between(300, 400)), isSoundOrRefused), settings);
  });
});
