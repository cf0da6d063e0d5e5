import type { Atmosphere } from '@thermosphere/atmosphere';
import { rootMeanSquare } from '@thermosphere/series';
import { describeDates, driverWarnings, type DriverSpan } from '@thermosphere/space-weather';
import {
  inKm,
  InputError,
  metres,
  MS_PER_DAY,
  quote,
  requirePositive,
  squareMetresPerKg,
  type Instant,
  type Metres,
  type SquareMetresPerKilogram,
} from '@thermosphere/units';
import type { ElementSet } from '../element-sets/element-set.js';
import { orderedHistory } from '../element-sets/history.js';
import type { MeanElements } from '../orbit.js';
import type { OrbitPhysics } from '../prediction.js';
import type { Spacecraft } from '../spacecraft.js';
import { TYPICAL_BALLISTIC_COEFFICIENT, withBallisticCoefficient } from './ballistic.js';
import { fitFalls, quarterScatter, solveCoefficient } from './fit-falls.js';
import { screen, type Manoeuvre } from './manoeuvres.js';
import {
  modelledFalls,
  MOST_OBSERVATIONS,
  observationOf,
  recentSets,
  thinned,
  type Observation,
} from './observations.js';

/** A history, and the physics to fit it with. */
export interface BallisticFitOptions extends OrbitPhysics {
  readonly atmosphere: Atmosphere;
  /** The element sets of one object, in any order. */
  readonly sets: readonly ElementSet[];
  /**
   * How far back from the last set to look. By default about as far as re-entry lies ahead, which is to
   * where the orbit was 40 km higher, and at most two years.
   */
  readonly spanDays?: number;
}

/** One element set against the fit. */
export interface FitResidual {
  readonly time: Instant;
  /** The observed semi-major axis less the fitted one. */
  readonly residual: Metres;
}

/** A fitted Cd·A/m. It absorbs the bias of its atmosphere, so predict with the same one. */
export interface BallisticFit {
  readonly ballisticCoefficient: SquareMetresPerKilogram;
  /** The name of the atmosphere that it was fitted with. */
  readonly model: string;
  /** The standard deviation among the four quarters of the span, as a fraction; `null` with too few sets. */
  readonly scatter: number | null;
  /** The epochs of the first and last sets fitted. */
  readonly from: Instant;
  readonly to: Instant;
  readonly residuals: readonly FitResidual[];
  readonly rmsResidual: Metres;
  /** Those found in the span. The fit crosses none of them. */
  readonly manoeuvres: readonly Manoeuvre[];
  /** The orbit of the history's last set, and a spacecraft with this coefficient: the start of a prediction. */
  readonly orbit: MeanElements;
  readonly spacecraft: Spacecraft;
  readonly drivers: readonly DriverSpan[];
  readonly warnings: readonly string[];
}

const ENOUGH_SETS = 5;
const MOST_MANOEUVRES_NAMED = 3;
const WIDE_SCATTER = 0.5;

function* warningsOf({
  manoeuvres,
  from,
  to,
  scatter,
  residuals,
  orbit,
  drivers,
}: Omit<BallisticFit, 'warnings'>): Iterable<string> {
  if (manoeuvres.length > 0) {
    const named = manoeuvres
      .slice(-MOST_MANOEUVRES_NAMED)
      .map(
        ({ from, to, change }) =>
          `${change > 0 ? '+' : ''}${inKm(change).toFixed(2)} km on ${describeDates(from, to)}`,
      );
    const count =
      manoeuvres.length === 1
        ? 'A manoeuvre seems to change'
        : `${manoeuvres.length} manoeuvres seem to change`;
    yield (
      `${count} the orbit (${manoeuvres.length > named.length ? 'lately ' : ''}${named.join('; ')}). ` +
      `The fit crosses none: it uses ${describeDates(from, to)}. A prediction holds only if no other follows.`
    );
    if (manoeuvres.at(-1)!.to === orbit.epoch)
      yield 'The last element set disagrees with those before it: it may be a bad one.';
  }
  if (residuals.length < ENOUGH_SETS)
    yield `The fit rests on ${residuals.length} element sets: too few to show a manoeuvre or a bad set.`;
  if (scatter !== null && scatter > WIDE_SCATTER) {
    yield `The ballistic coefficient varies by ${Math.round(100 * scatter)}% within the span, so it is poorly known.`;
  }
  if (drivers.some(({ kind }) => kind === 'scenario')) {
    yield (
      "Some of the fit's drivers were not observed, and Cd·A/m takes up their error, which can be severalfold. " +
      'Use it only with these drivers, or fit again with records of those dates.'
    );
  }
}

/**
 * Fits Cd·A/m by least squares to the semi-major axes of a history. The model's fall from each set to the
 * next starts on the observed orbit, so that no error of the other elements builds up. Wild sets are left
 * out; of the arcs between manoeuvres, the last is used, or the longest if the last is too short.
 */
export function fitBallisticCoefficient({ sets, spanDays, ...physics }: BallisticFitOptions): BallisticFit {
  const history = orderedHistory(sets);
  const earliest = history.at(-1)!.epoch - requirePositive('spanDays', spanDays ?? 1) * MS_PER_DAY;
  const chosen =
    spanDays === undefined ? recentSets(history) : history.filter(({ epoch }) => epoch >= earliest);
  if (chosen.length < 2) {
    throw new InputError(
      `A fit needs element sets of at least two epochs${spanDays ? ` within ${quote(spanDays)} days` : ''}.`,
    );
  }
  const fallsOf = (arc: readonly Observation[], coefficient: number): number[] =>
    modelledFalls(arc, { ...physics, spacecraft: withBallisticCoefficient(squareMetresPerKg(coefficient)) });

  const observations = thinned(chosen, MOST_OBSERVATIONS).map(observationOf);
  const { arcs, manoeuvres } = screen(observations, fallsOf(observations, TYPICAL_BALLISTIC_COEFFICIENT));
  const latest = arcs.at(-1)!;
  const arc =
    latest.length >= ENOUGH_SETS
      ? latest
      : arcs.reduce((best, next) => (next.length >= best.length ? next : best));
  if (arc.length < 2) {
    throw new InputError(
      'A manoeuvre parts each element set from the next, so drag cannot be fitted. Give a mass and an area.',
    );
  }

  const { coefficient, falls } = solveCoefficient(arc, (trial) => fallsOf(arc, trial));
  const { residuals } = fitFalls(arc, falls);
  const [from, to] = [arc[0].time, arc.at(-1)!.time];
  const fit = {
    ballisticCoefficient: squareMetresPerKg(coefficient),
    model: physics.atmosphere.name,
    scatter: quarterScatter(arc, falls),
    from,
    to,
    residuals: arc.map(({ time }, k) => ({ time, residual: metres(residuals[k]) })),
    rmsResidual: metres(rootMeanSquare(residuals)),
    manoeuvres,
    orbit: observations.at(-1)!.orbit,
    spacecraft: withBallisticCoefficient(squareMetresPerKg(coefficient)),
    drivers: physics.atmosphere.drivers?.(from, to) ?? [],
  };
  return { ...fit, warnings: [...warningsOf(fit), ...driverWarnings(fit.drivers)] };
}
