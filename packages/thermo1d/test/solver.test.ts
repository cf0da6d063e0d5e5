import { describe, expect, it } from 'vitest';
import type { Conduction, HeatEquation } from '../src/solver/heat-equation.js';
import { HeatSolver } from '../src/solver/heat-solver.js';
import { solveThomas } from '../src/solver/thomas.js';

// A slab from z = 0 to 1 with conductivity T/300 and heat capacity 1 + z. Its heating is manufactured so that
// T = 300 + A(t) sin(πz/2) solves it exactly; that is fixed at the bottom and flat at the top.
const WAVE = Math.PI / 2;
const exact = (z: number, amplitude: number) => 300 + amplitude * Math.sin(WAVE * z);

function slab(layers: number, conduction: Conduction) {
  const heights = Float64Array.from({ length: layers + 1 }, (_, level) => level / layers);
  const forcing = { amplitude: 400, growth: 0 };
  const equation: HeatEquation = {
    spacing: 1 / layers,
    conduction,
    temperature: heights.map((z) => exact(z, 200)),
    conductivity: heights.slice(),
    heating: heights.slice(),
    heatCapacity: (level) => 1 + heights[level],
    fillDamping: (damping) => void damping.fill(0),
    update() {
      const { amplitude, growth } = forcing;
      heights.forEach((z, level) => {
        const [sin, slope] = [Math.sin(WAVE * z), amplitude * WAVE * Math.cos(WAVE * z)];
        const curvature = (-exact(z, amplitude) * amplitude * WAVE ** 2 * sin) / 300;
        const conducted = curvature + (conduction === 'conservative' ? slope ** 2 / 300 : 0);
        this.conductivity[level] = this.temperature[level] / 300;
        this.heating[level] = (1 + z) * growth * sin - conducted;
      });
    },
  };
  const error = (amplitude: number) =>
    Math.max(...heights.map((z, level) => Math.abs(equation.temperature[level] - exact(z, amplitude))));
  return { forcing, error, solver: new HeatSolver(equation, 1e-7) };
}

/** Halving the step must quarter the error. The next term of the error moves the order by under 0.05. */
function expectSecondOrder(errors: number[]) {
  errors.slice(1).forEach((error, index) => expect(Math.log2(errors[index] / error)).toBeCloseTo(2, 1));
}

describe.each(['conservative', 'thesis'] as const)(
  'with %s conduction, on an exact solution',
  (conduction) => {
    it('the steady state is second order in space', () => {
      expectSecondOrder(
        [20, 40, 80].map((layers) => {
          const { solver, error } = slab(layers, conduction);
          solver.settle();
          return error(400);
        }),
      );
    });

    it('Crank-Nicolson is second order in time', () => {
      const amplitudeAt = (time: number) => 200 + 150 * Math.sin(3 * time);
      expectSecondOrder(
        [16, 32, 64].map((steps) => {
          const { solver, forcing, error } = slab(2000, conduction);
          for (let step = 0; step < steps; step++) {
            const middle = (step + 0.5) / steps;
            Object.assign(forcing, { amplitude: amplitudeAt(middle), growth: 450 * Math.cos(3 * middle) });
            solver.crankNicolson(1 / steps);
          }
          return error(amplitudeAt(1));
        }),
      );
    });
  },
);

it('the Thomas algorithm solves a known system', () => {
  const values = Float64Array.of(4, 12, 24, 18);
  solveThomas(
    {
      lower: Float64Array.of(0, 1, 2, -2),
      diagonal: Float64Array.of(2, 4, 8, 6),
      upper: Float64Array.of(1, 1, -1, 0),
    },
    values,
  );
  [1, 2, 3, 4].forEach((expected, row) => expect(values[row]).toBeCloseTo(expected, 12));
});
