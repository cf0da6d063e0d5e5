import { InputError, kelvin, metres, quote, requireWithin } from '@thermosphere/units';
import type { Column } from './column.js';
import { emptyProfile, fillComposition, heatCapacity, nitricOxideShape } from './composition.js';
import { fillConductivity } from './conductivity.js';
import type { ColumnOptions } from './options.js';
import type { ColumnState, Process } from './process.js';
import { profiles } from './profiles.js';
import { settingsOf, type Settings } from './settings.js';
import type { Conduction, HeatEquation } from './solver/heat-equation.js';
import { HeatSolver } from './solver/heat-solver.js';
import {
  fillAbsorbed,
  fillSlantColumns,
  SCHUMANN_RUNGE_CROSS_SECTIONS,
  schumannRungeEnergy,
  type ByAbsorber,
} from './sunlight.js';

/** The warming, in K, by which the processes' answer to temperature is measured. */
const NUDGE = 1;

/** The thermosphere's energy equation (Tobiska 1988, eq. 4.3) under one set of conditions, with its solver. */
export class EnergyEquation implements HeatEquation {
  readonly settings: Settings;
  readonly state: ColumnState;
  readonly solver: HeatSolver;
  readonly spacing: number;
  readonly conduction: Conduction;
  readonly temperature: Float64Array;
  readonly conductivity: Float64Array;
  readonly heating: Float64Array;
  private readonly rates: Float64Array[];
  private readonly conductionRate: Float64Array;
  private readonly nudged: Float64Array;
  private readonly slantColumns: ByAbsorber;
  private readonly schumannRunge: Float64Array;

  constructor(private readonly options: ColumnOptions) {
    this.settings = settingsOf(options);
    const { grid, foundation, processes, heatingFactor, tolerance } = this.settings;
    const { altitude, temperature, density, massDensity } = emptyProfile(grid.levels);
    const [absorbedEuv, absorbedSchumannRunge, heatingEfficiency, ...others] = profiles(
      5 + processes.length,
      grid.levels,
    );
    [this.conductivity, this.conductionRate, ...this.rates] = others;
    const [heating, nudged, O, O2, N2] = profiles(5, grid.levels);
    for (let level = 0; level < grid.levels; level++) {
      altitude[level] = grid.bottom + level * grid.spacing;
      density.NO[level] = foundation.density.NO * nitricOxideShape(altitude[level]);
      heatingEfficiency[level] = this.settings.heatingEfficiency(metres(altitude[level]));
    }
    if (options.heatingEfficiency) {
      for (const share of heatingEfficiency) requireWithin('The heating efficiency', share, [0, 1]);
    }
    this.state = {
      altitude,
      temperature,
      density,
      massDensity,
      spacing: grid.spacing,
      absorbedEuv,
      absorbedSchumannRunge,
      heatingEfficiency,
      heatingFactor,
      ap: options.ap,
      activity: options.activity,
    };
    this.spacing = grid.spacing;
    this.conduction = this.settings.conduction;
    this.temperature = temperature;
    this.heating = heating;
    this.nudged = nudged;
    this.slantColumns = { O, O2, N2 };
    this.schumannRunge = schumannRungeEnergy(options.activity);
    this.solver = new HeatSolver(this, tolerance);
  }

  heatCapacity(level: number): number {
    return heatCapacity(this.state, level);
  }

  update(): void {
    const { state, slantColumns, heating, rates } = this;
    const { foundation, airMass, crossSections, processes } = this.settings;
    fillComposition(state, foundation);
    fillConductivity(state, this.conductivity);
    if (airMass !== undefined) {
      const { density, absorbedEuv, absorbedSchumannRunge } = state;
      fillSlantColumns(state, airMass, slantColumns);
      fillAbsorbed(this.options.spectrum.energyFlux, crossSections, density, slantColumns, absorbedEuv);
      fillAbsorbed(
        this.schumannRunge,
        SCHUMANN_RUNGE_CROSS_SECTIONS,
        density,
        slantColumns,
        absorbedSchumannRunge,
      );
    }
    heating.fill(0);
    for (let index = 0; index < processes.length; index++) {
      const rate = rates[index];
      for (let level = 0; level < heating.length; level++) {
        rate[level] = rateOf(processes[index], state, level);
        heating[level] += rate[level];
      }
    }
  }

  fillDamping(damping: Float64Array): void {
    const { temperature, nudged } = this;
    for (let level = 0; level < nudged.length; level++) nudged[level] = temperature[level] + NUDGE;
    const warmer = { ...this.state, temperature: nudged };
    for (let level = 0; level < damping.length; level++) {
      let heating = 0;
      for (const process of this.settings.processes) heating += rateOf(process, warmer, level);
      damping[level] = Math.max(0, (this.heating[level] - heating) / NUDGE);
    }
  }

  /** The column as of the last `update`. It takes over the equation's arrays. */
  toColumn(iterations: number): Column {
    const { processes, warnings } = this.settings;
    this.solver.fillConduction(this.conductionRate);
    return {
      ...this.state,
      exosphericTemperature: kelvin(this.temperature[this.temperature.length - 1]),
      rates: Object.fromEntries(processes.map(({ name }, index) => [name, this.rates[index]])),
      conductionRate: this.conductionRate,
      conductivity: this.conductivity,
      options: this.options,
      iterations,
      warnings,
    };
  }
}

function rateOf(process: Process, state: ColumnState, level: number): number {
  const rate = process.rate(state, level);
  if (Number.isFinite(rate)) return rate;
  throw new InputError(
    `The process ${quote(process.name)} must give a finite rate in W/m³, but at ${quote(state.altitude[level] / 1000)} km ` +
      `and ${state.temperature[level].toFixed()} K it gives ${quote(rate)}.`,
  );
}
