import {
  hwm07,
  hwm07Quiet,
  type AtmosphereModel,
  type Hwm07Coefficients,
  type WindModel,
} from '@thermosphere/atmosphere';
import {
  predictLifetime,
  propagateStepByStep,
  runSample,
  scenarioPhysics,
  scenarioResult,
  type LifetimeOptions,
  type LifetimePrediction,
  type LifetimeSample,
  type SamplePlace,
  type Scenario,
  type ScenarioAtmosphere,
  type ScenarioResult,
} from '@thermosphere/orbit';
import { chooseDrivers, type ConstantIndices, type SpaceWeather } from '@thermosphere/space-weather';
import { inContext, quote, requireOneOf, type Instant, type Seconds } from '@thermosphere/units';
import { loadHwm07 } from '../models/load-coefficients.js';
import type { DriverRequest, OpenedRecords } from '../data/load-drivers.js';
import { defaultModel, findModel } from '../models/find-model.js';
import { idlePlugins, type Plugins } from '../plugins/plugins.js';

/** What scenarios are run with. It is plain data, so it can be sent to a worker. */
export interface ScenarioContext {
  /** The records. A scenario or a constant F10.7 asked for here takes the place of a scenario's `indices`. */
  readonly drivers?: DriverRequest;
  /** The month of the reference cycle at each scenario's epoch. */
  readonly cycleMonth?: number;
  /** The paths of modules with atmospheres or forces of your own. */
  readonly plugins?: readonly string[];
}

/** The part of a run's options that comes from records and plugins. */
export type Surroundings = Pick<LifetimeOptions, 'atmosphere' | 'wind' | 'forces'>;

/** A scenario's result, with what it was made from. */
export interface ScenarioRun {
  readonly options: LifetimeOptions;
  readonly prediction: LifetimePrediction;
  readonly result: ScenarioResult;
}

const WIND_NAMES = ['hwm07', 'hwm07-quiet'] as const;

/** From a dense capsule to a drag sail, in m²/kg. */
const USUAL_AREA_TO_MASS = [5e-5, 10];
const USUAL_CD = [0.5, 6];

function* doubts(
  { spacecraft: { fittedWith } }: Scenario,
  { spacecraft, atmosphere }: LifetimeOptions,
): Iterable<string> {
  const isOutside = (value: number, [lowest, highest]: number[]): boolean =>
    value < lowest || value > highest;
  const ratio = spacecraft.area / spacecraft.mass;
  if (isOutside(ratio, USUAL_AREA_TO_MASS)) {
    yield `An area-to-mass ratio of ${quote(+ratio.toPrecision(3))} m²/kg is unusual. Are the area in m² and the mass in kg?`;
  }
  if (typeof spacecraft.cd === 'number' && isOutside(spacecraft.cd, USUAL_CD)) {
    yield `A Cd of ${quote(spacecraft.cd)} is unusual: most spacecraft have 2 to 3.`;
  }
  if (fittedWith !== undefined && fittedWith.toLowerCase() !== atmosphere.name.toLowerCase()) {
    yield `The ballistic coefficient was fitted with ${quote(fittedWith)} and holds that model's bias, but ${atmosphere.name} is used.`;
  }
}

const modelOf = ({ atmosphere, spacecraft }: Scenario, weather: SpaceWeather, epoch: Instant): string =>
  atmosphere?.model ?? spacecraft.fittedWith ?? defaultModel(weather, epoch);

const propagatorOf = ({ propagator }: Scenario): typeof predictLifetime =>
  propagator === 'step-by-step' ? propagateStepByStep : predictLifetime;

/** Runs checked scenarios, one after another, reading each record and plugin once. */
export class ScenarioRunner {
  private readonly models = new Map<string, AtmosphereModel>();
  private readonly winds = new Map<string, Hwm07Coefficients>();
  private readonly now = Date.now() as Instant;
  private latest?: { key: string; weather: SpaceWeather };

  constructor(
    private readonly context: ScenarioContext,
    private readonly drivers: OpenedRecords,
    private readonly plugins: Plugins,
  ) {}

  /** Every file among the records. */
  get files(): OpenedRecords['files'] {
    return this.drivers.files;
  }

  /** The drivers of a run that starts at an epoch. */
  weather({ indices }: ScenarioAtmosphere = {}, epoch: Instant): SpaceWeather {
    const { drivers: request = {}, cycleMonth: month } = this.context;
    const isOverridden = request.scenario !== undefined || request.constants?.f107 !== undefined;
    const choice = {
      ...request,
      constants:
        isOverridden || !indices
          ? request.constants
          : { ...(indices as ConstantIndices), ...request.constants },
      cycle: { ...request.cycle, ...(month !== undefined && { start: { time: epoch, month } }) },
    };
    const key = JSON.stringify([choice.constants, choice.cycle]);
    if (this.latest?.key !== key)
      this.latest = { key, weather: chooseDrivers(this.drivers.records, choice, this.now) };
    return this.latest.weather;
  }

  /** The named atmosphere and wind under some drivers, and the plugins' forces. */
  surroundings(
    { model, apMode, wind }: ScenarioAtmosphere & { readonly model: string },
    weather: SpaceWeather,
  ): Surroundings {
    const { plugins } = this;
    const key = `${model} ${apMode}`;
    const found =
      this.models.get(key) ?? findModel(model, { paths: this.context.drivers?.paths, plugins, apMode });
    this.models.set(key, found);
    return {
      atmosphere: found.atmosphere(weather),
      wind: wind === undefined ? undefined : this.wind(wind, weather),
      forces: plugins.forces,
    };
  }

  /** All that a scenario asks of a propagator. */
  options(scenario: Scenario): LifetimeOptions {
    const physics = scenarioPhysics(scenario);
    const { epoch } = physics.orbit;
    const weather = this.weather(scenario.atmosphere, epoch);
    const model = modelOf(scenario, weather, epoch);
    return { ...physics, ...this.surroundings({ ...scenario.atmosphere, model }, weather) };
  }

  run(scenario: Scenario, { historyInterval }: { readonly historyInterval?: Seconds } = {}): ScenarioRun {
    const options = { ...this.options(scenario), historyInterval };
    const prediction = propagatorOf(scenario)(options);
    const idle = idlePlugins(
      this.plugins,
      ['forces'],
      [options.atmosphere.name, scenario.atmosphere?.model ?? ''],
    );
    const warnings = [...this.drivers.warnings, ...idle, ...doubts(scenario, options)];
    return { options, prediction, result: scenarioResult(scenario, options, prediction, warnings) };
  }

  /** One sample of a scenario's uncertainty, in the model of its nominal run. */
  sample(scenario: Scenario, place: SamplePlace): LifetimeSample {
    const options = this.options(scenario);
    const { epoch } = options.orbit;
    const weather = this.weather(scenario.atmosphere, epoch);
    const named = { apMode: scenario.atmosphere?.apMode, model: modelOf(scenario, weather, epoch) };
    const model = (varied: SpaceWeather): Surroundings['atmosphere'] =>
      this.surroundings(named, varied).atmosphere;
    const phaseKnownAt = this.context.cycleMonth === undefined ? undefined : epoch;
    return runSample({ ...options, weather, model, phaseKnownAt }, place, propagatorOf(scenario));
  }

  private wind(typed: string, weather: SpaceWeather): WindModel {
    const name = requireOneOf('wind model', typed, WIND_NAMES);
    const storm = name === 'hwm07';
    const coefficients =
      this.winds.get(name) ??
      inContext('wind', () => loadHwm07({ paths: this.context.drivers?.paths, storm }));
    this.winds.set(name, coefficients);
    return storm ? hwm07(weather, coefficients) : hwm07Quiet(coefficients);
  }
}
