import { InputError } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseQuantity } from '../src/flags/quantity.js';
import { parseSteps } from '../src/flags/steps.js';

describe('a quantity', () => {
  it.each([
    ['400', 'km', 400],
    ['400km', 'km', 400],
    ['4e5 m', 'km', 400],
    ['4.0D+2', 'km', 400],
    ['100mi', 'km', 160.9344],
    ['300cm2', 'm2', 0.03],
    ['0.03 m²', 'm2', 0.03],
    ['10 ft^2', 'm2', 0.9290304],
    ['10lb', 'kg', 4.5359237],
    ['-30°', 'deg', -30],
    ['25yr', 'd', 9131.25],
    ['2d', 'h', 48],
    ['2 weeks', 'd', 14],
    ['730.5d', 'yr', 2],
    ['0.022m2/kg', 'm2/kg', 0.022],
    ['2erg/cm2/s', 'W/m2', 0.002],
    ['15%', '', 0.15],
  ])('%s in %s is %d', (text, unit, value) => {
    // The factors are exact by definition, so only rounding is left.
    expect(parseQuantity(text, unit) / value).toBeCloseTo(1, 12);
  });

  it.each([
    ['4kg', 'does not fit'],
    ['400,5', 'decimal point'],
    ['high', 'not a number'],
    ['1e999', 'not a number'],
    ['', 'not a number'],
  ])('%j is no height', (text, message) => {
    expect(() => parseQuantity(text, 'km')).toThrow(message);
  });
});

describe('steps', () => {
  it('may be a list or a range, which keeps its last value', () => {
    expect(parseSteps('100,0:0.3km:100m', 'km')).toEqual([100, 0, 0.1, 0.2, 0.3]);
  });

  it('are finite numbers or a typed error, whatever is typed', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0159.,:-ekm ') });
    const property = fc.property(text, (typed) => {
      try {
        return parseSteps(typed, 'km').every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1988, numRuns: 500 });
  });
});
