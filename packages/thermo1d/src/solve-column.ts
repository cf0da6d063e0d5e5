import { clamp, ConvergenceError, InputError, mix, requireOneOf } from '@thermosphere/units';
import { KM } from './cgs.js';
import type { Column } from './column.js';
import { EnergyEquation } from './energy-equation.js';
import type { ColumnOptions } from './options.js';
import type { ColumnProfile } from './process.js';

/** A profile of temperature, on any grid. A solved column is one. */
export type TemperatureProfile = Pick<ColumnProfile, 'altitude' | 'temperature'>;

/** A column, and how to find its steady state. */
export interface SteadyColumnOptions extends ColumnOptions {
  /** Where to start, such as the column of the day before. It changes the speed and not the answer. */
  readonly start?: TemperatureProfile;
  /**
   * `converged` unless given. `thesis` takes Crank-Nicolson steps of 2500 s until the top moves by under 0.5 K
   * (Tobiska 1988, section 4.1.2), which can stop tens of kelvins from the steady state.
   */
  readonly scheme?: 'converged' | 'thesis';
}

const THESIS_STEP = 2500;
const THESIS_TOLERANCE = 0.5;
const MOST_THESIS_STEPS = 20_000;

/** Sets an equation's temperatures from a profile, linearly between its levels and constant beyond them. */
export function startFrom(equation: EnergyEquation, { altitude, temperature }: TemperatureProfile): void {
  const last = altitude?.length - 1;
  let isSound = last >= 1 && temperature?.length === altitude.length;
  for (let level = 0; isSound && level <= last; level++) {
    isSound =
      temperature[level] > 0 &&
      temperature[level] < Infinity &&
      (level === 0 || altitude[level] > altitude[level - 1]);
  }
  if (!isSound) {
    throw new InputError(
      'A starting profile needs two or more rising altitudes, and a temperature above 0 K for each.',
    );
  }
  const heights = equation.state.altitude;
  for (let level = 1, above = 1; level < heights.length; level++) {
    while (above < last && altitude[above] < heights[level]) above++;
    const share = (heights[level] - altitude[above - 1]) / (altitude[above] - altitude[above - 1]);
    equation.temperature[level] = mix(temperature[above - 1], temperature[above], clamp(share, 0, 1));
  }
  equation.temperature[0] = equation.settings.foundation.temperature;
}

/** A Bates profile that suits the solar activity. Its numbers are rough, and do not enter a converged answer. */
function startFromGuess({ state, settings, temperature }: EnergyEquation): void {
  const bottom = settings.foundation.temperature;
  const top = mix(750, 1300, state.activity);
  state.altitude.forEach((altitude, level) => {
    temperature[level] = mix(bottom, top, 1 - Math.exp((settings.grid.bottom - altitude) / (45 * KM)));
  });
}

function marchAsInThesis(equation: EnergyEquation): number {
  const top = equation.temperature.length - 1;
  for (let step = 1; step <= MOST_THESIS_STEPS; step++) {
    const before = equation.temperature[top];
    equation.solver.laggedCrankNicolson(THESIS_STEP);
    if (Math.abs(equation.temperature[top] - before) >= THESIS_TOLERANCE) continue;
    equation.update();
    return step;
  }
  throw new ConvergenceError(
    `The thesis's scheme still rings after ${MOST_THESIS_STEPS} steps. Use the converged scheme, or a closer start.`,
  );
}

/** The steady state of the one-dimensional thermosphere of Tobiska (1988), chapter IV. */
export function solveColumn(given: SteadyColumnOptions): Column {
  const { start, scheme = 'converged', ...options } = { ...given };
  const asInThesis = requireOneOf('scheme', scheme, ['converged', 'thesis']) === 'thesis';
  const equation = new EnergyEquation(options);
  if (start) startFrom(equation, start);
  else startFromGuess(equation);
  return equation.toColumn(asInThesis ? marchAsInThesis(equation) : equation.solver.settle());
}

/** The composition and heating that go with a temperature profile of one's own, which need not be in balance. */
export function columnWithTemperature(options: ColumnOptions, profile: TemperatureProfile): Column {
  const equation = new EnergyEquation(options);
  startFrom(equation, profile);
  equation.update();
  return equation.toColumn(0);
}
