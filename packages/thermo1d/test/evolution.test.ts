import { scaleSpectrum } from '@thermosphere/euv-flux';
import { days, degrees, hours, kelvin, km, seconds } from '@thermosphere/units';
import { expect, it } from 'vitest';
import { largestDifference } from '../../../test/support/differences.js';
import { heatCapacity } from '../src/composition.js';
import { evolveColumn, heatBudget, solarMaximum, solarMinimum, solveColumn } from '../src/index.js';
import { integrate } from '../src/profiles.js';

const pulse = (elapsed: number) => ({
  ...solarMaximum,
  spectrum: scaleSpectrum(solarMaximum.spectrum, 1 + 0.5 * Math.sin(elapsed / hours(3)) ** 2),
  tolerance: kelvin(1e-7),
});

it('relaxes to the steady state, without ringing at the top', () => {
  const { exosphericTemperature, temperature, final } = evolveColumn({
    conditions: { ...solarMinimum, spectrum: solarMaximum.spectrum },
    start: solveColumn(solarMinimum),
    duration: days(10),
    step: seconds(2500),
  });
  const steady = solveColumn(final.options);
  expect(temperature.shape).toEqual([347, 166]);
  // Ten days are many times the column's slowest response.
  expect(final.exosphericTemperature).toBeCloseTo(steady.exosphericTemperature, 1);
  const lastDay = exosphericTemperature.slice(-35);
  expect(Math.max(...lastDay) - Math.min(...lastDay)).toBeLessThan(0.05);
});

it('is second order in time with all the physics', () => {
  // A day is long enough for the error of the damped first steps to fade.
  const [coarse, middle, fine] = [600, 300, 150].map(
    (step) => evolveColumn({ conditions: pulse, duration: days(1), step: seconds(step) }).final.temperature,
  );

  expect(
    Math.abs(Math.log2(largestDifference(coarse, middle) / largestDifference(middle, fine)) - 2),
  ).toBeLessThan(0.2);
});

it('stores the heat that it gains', () => {
  const before = evolveColumn({ conditions: pulse, duration: hours(3), step: seconds(120) }).final;
  const after = evolveColumn({
    conditions: (elapsed) => pulse(hours(3) + elapsed),
    start: before,
    duration: seconds(120),
    step: seconds(20),
  }).final;
  const storing = before.temperature.map(
    (old, level) => (heatCapacity(before, level) * (after.temperature[level] - old)) / 120,
  );
  const gains = [before, after].map(
    (column) => heatBudget(column).netHeating - heatBudget(column).conductedAway,
  );
  // The budget closes to 0.5% of the net heating, and the gain is over 10% of it.
  expect(Math.abs(integrate(storing, before.spacing) - (gains[0] + gains[1]) / 2)).toBeLessThan(
    0.005 * heatBudget(after).netHeating,
  );
  expect(gains[0]).toBeGreaterThan(0.1 * heatBudget(after).netHeating);
});

it('cools through the night', () => {
  const { exosphericTemperature } = evolveColumn({
    conditions: { ...solarMaximum, zenithAngle: degrees(120) },
    start: solveColumn(solarMaximum),
    duration: hours(12),
  });
  expect(
    exosphericTemperature.every((value, step) => step === 0 || value < exosphericTemperature[step - 1]),
  ).toBe(true);
});

it('refuses too many steps, and a grid that changes', () => {
  expect(() => evolveColumn({ conditions: solarMaximum, duration: days(30), step: seconds(1) })).toThrow(
    /at most 100000 steps/,
  );
  const conditions = (elapsed: number) => ({
    ...solarMaximum,
    grid: { top: km(elapsed > 1000 ? 500 : 450) },
  });
  expect(() => evolveColumn({ conditions, duration: hours(1) })).toThrow(/grid must stay the same/);
});
