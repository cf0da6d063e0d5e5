import fc from 'fast-check';
import { expect, it } from 'vitest';
import { between } from '../../../test/support/random-inputs.js';
import { exp } from '../src/physics/exponential.js';
import { Angle } from '../src/physics/harmonics.js';

const settings = { seed: 1989, numRuns: 5000 };

it('has an exponential within three units of the last place', () => {
  const isClose = (x: number) => Math.abs(exp(x) / Math.exp(x) - 1) <= 3 * Number.EPSILON;
  fc.assert(fc.property(fc.oneof(between(-1, 1), between(-200, 200)), isClose), settings);
  for (const x of [0, -800, 800, -Infinity, Infinity, NaN]) expect(exp(x)).toBe(Math.exp(x));
});

it('has sines and cosines within 2e-15 over two turns', () => {
  const isClose = (x: number) => {
    const { cos, sin } = new Angle(x);
    return Math.max(Math.abs(cos - Math.cos(x)), Math.abs(sin - Math.sin(x))) < 2e-15;
  };
  fc.assert(fc.property(between(-2 * Math.PI, 2 * Math.PI), isClose), settings);
});
