import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as u from '../src/index.js';

const seeded = { seed: 1988 };

describe('quantities', () => {
  it.each([
    [u.km, u.inKm, 1e3],
    [u.nanometres, u.inNanometres, 1e-9],
    [u.degrees, u.inDegrees, 0.017453292519943295],
    [u.days, u.inDays, 86_400],
    [u.years, u.inYears, 31_557_600],
    [u.perCubicCm, u.inPerCubicCm, 1e6],
    [u.ergFlux, u.inErgFlux, 1e-7 / 1e-4],
    [u.photonsPerSquareCm, u.inPhotonsPerSquareCm, 1e4],
  ])('%o has its SI size, and round-trips', (make, read, size) => {
    // A few roundings of 1e-16 each.
    expect(make(1) / size).toBeCloseTo(1, 14);
    const values = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
    fc.assert(
      fc.property(values, (value) => Math.abs(read(make(value)) / value - 1) < 1e-15),
      seeded,
    );
  });
});

describe('time', () => {
  it("has JavaScript's calendar at the turn of every year from 1600 to 2500", () => {
    for (let year = 1600; year <= 2500; year++) {
      const start = Date.UTC(year, 0, 1);
      const daysBefore = (start - Date.UTC(year - 1, 0, 1)) / 86_400_000;
      expect([u.yearOf(start), u.dayOfYear(start)]).toEqual([year, 1]);
      expect([u.yearOf(start - 1), u.dayOfYear(start - 1)]).toEqual([year - 1, daysBefore]);
    }
  });

  it('puts J2000 at MJD 51544.5', () => {
    expect(u.modifiedJulianDate(u.utc('2000-01-01T12:00'))).toBe(51_544.5);
  });

  it("gives the sidereal time of Meeus's example 12.b", () => {
    // The quadratic term that we leave out is 6e-6 degrees there.
    expect(u.inDegrees(u.siderealTime(u.utc('1987-04-10T19:21:00')))).toBeCloseTo(128.7378734, 4);
  });
});

describe('refusals', () => {
  it('suggest the nearest name, and none that is far', () => {
    expect(() => u.requireOneOf('model', 'jb208', ['met', 'jb2008'])).toThrow('Did you mean jb2008?');
    expect(u.didYouMean('banana', ['met', 'jb2008'])).toBe('');
  });

  it('name the place and the field, and never show NaN', () => {
    const action = () => u.inContext('a.json', () => u.requirePositive('massKg', NaN));
    expect(action).toThrow('a.json: massKg must be a finite number, not an undefined number.');
  });
});
