// Makes a scenario of an object's element sets, and finds its ballistic coefficient if none is given.
import {
  ballisticCoefficientFromBstar,
  DEFAULT_SPREADS,
  describeObject,
  fitBallisticCoefficient,
  fromTle,
  LONGEST_DEFAULT_FIT_DAYS,
  orderedHistory,
  TYPICAL_BALLISTIC_COEFFICIENT,
  type BallisticFit,
  type ElementSet,
  type Scenario,
  type ScenarioSpacecraft,
} from '@thermosphere/orbit';
import { addDays, inKm, isoTime, type Instant } from '@thermosphere/units';
import { defaultModel } from '../models/find-model.js';
import type { ScenarioRunner } from './runner.js';

/** Where a spacecraft's drag came from, in the order of preference. */
export type CoefficientSource = 'given' | 'omm' | 'fitted' | 'bstar' | 'assumed';

/** The spread of Cd·A/m, by its source. All are assumed. A B* is taken as good to a factor of two, and a typical value to a factor of four, at two standard deviations. */
export const BALLISTIC_SPREADS: Readonly<Record<CoefficientSource, number>> = {
  given: DEFAULT_SPREADS.ballistic,
  omm: DEFAULT_SPREADS.ballistic,
  fitted: 0.1,
  bstar: 0.35,
  assumed: 0.7,
};

/** A scenario without its orbit. Its spacecraft may be empty, or hold only `cr`. */
export type ScenarioSettings = Omit<Scenario, 'epoch' | 'orbit'>;

export const givesDrag = ({ spacecraft }: ScenarioSettings): boolean =>
  Object.keys(spacecraft).some((field) => field !== 'cr');

/** A scenario, and how it was arrived at. */
export interface DerivedScenario {
  readonly scenario: Scenario;
  readonly coefficientSource: CoefficientSource;
  readonly fit?: BallisticFit;
  readonly warnings: readonly string[];
}

export interface FitRequest {
  /** Fits even a short history, or one whose OMMs state a mass. */
  readonly always?: boolean;
  readonly spanDays?: number;
}

/** A shorter history shows less than the B* of its last set, which was fitted to several days. */
const SHORTEST_HISTORY_DAYS = 3;
const CURE = 'Give --mass and --area, --ballistic, or a history of element sets to fit.';

type Drag = Omit<DerivedScenario, 'scenario'> & { readonly spacecraft: ScenarioSpacecraft };

function estimateDrag(
  history: ElementSet[],
  settings: ScenarioSettings,
  runner: ScenarioRunner,
  request: FitRequest,
): Drag {
  const [first, last] = [history[0], history.at(-1)!];
  const isFitted = request.always || addDays(first.epoch, SHORTEST_HISTORY_DAYS) <= last.epoch;
  const earliest = Math.max(
    first.epoch,
    addDays(last.epoch, -(request.spanDays ?? LONGEST_DEFAULT_FIT_DAYS)),
  );
  const weather = runner.weather(settings.atmosphere, last.epoch);
  // One model serves the fit and the prediction, so it must suit the start of both.
  const defaults = [earliest as Instant, last.epoch].map((time) => defaultModel(weather, time));
  const model = settings.atmosphere?.model ?? defaults.find((name) => name !== 'jb2008') ?? 'jb2008';
  const physics = { ...settings.forces, ...runner.surroundings({ ...settings.atmosphere, model }, weather) };
  const fittedWith = physics.atmosphere.name;

  if (isFitted) {
    const fit = fitBallisticCoefficient({ ...physics, sets: history, spanDays: request.spanDays });
    const spacecraft = { ballisticM2Kg: fit.ballisticCoefficient, fittedWith };
    return { spacecraft, coefficientSource: 'fitted', fit, warnings: fit.warnings };
  }
  const ballisticM2Kg = ballisticCoefficientFromBstar(last, physics);
  if (ballisticM2Kg !== undefined) {
    const warning = `The mass and area are not known, so Cd·A/m comes from B*, which can be out by a factor of two or more. ${CURE}`;
    return { spacecraft: { ballisticM2Kg, fittedWith }, coefficientSource: 'bstar', warnings: [warning] };
  }
  const warning =
    'The mass and area are not known, and B* is no measure of drag here, so a typical Cd·A/m of ' +
    `${TYPICAL_BALLISTIC_COEFFICIENT} m²/kg is assumed. ${CURE}`;
  return {
    spacecraft: { ballisticM2Kg: TYPICAL_BALLISTIC_COEFFICIENT },
    coefficientSource: 'assumed',
    warnings: [warning],
  };
}

function dragOf(
  history: ElementSet[],
  settings: ScenarioSettings,
  runner: ScenarioRunner,
  request: FitRequest,
): Drag {
  if (givesDrag(settings)) return { spacecraft: {}, coefficientSource: 'given', warnings: [] };
  const stated = history.at(-1)!.spacecraft;
  if (!stated || request.always) return estimateDrag(history, settings, runner, request);
  return {
    spacecraft: { massKg: stated.mass, areaM2: stated.area, cd: stated.cd },
    coefficientSource: 'omm',
    warnings: [],
  };
}

/** The scenario that starts from the last of one object's element sets. */
export function scenarioOfSets(
  sets: readonly ElementSet[],
  settings: ScenarioSettings,
  runner: ScenarioRunner,
  request: FitRequest = {},
): DerivedScenario {
  const history = orderedHistory(sets);
  const last = history.at(-1)!;
  const { position, velocity } = fromTle(last);
  const { spacecraft, ...origin } = dragOf(history, settings, runner, request);
  const scenario: Scenario = {
    name: describeObject(last),
    epoch: isoTime(last.epoch),
    orbit: {
      kind: 'state',
      positionKm: [inKm(position[0]), inKm(position[1]), inKm(position[2])],
      velocityKmS: [velocity[0] / 1000, velocity[1] / 1000, velocity[2] / 1000],
    },
    ...settings,
    spacecraft: { ...spacecraft, ...settings.spacecraft },
  };
  return { scenario, ...origin };
}
