import type { BallisticFit, LifetimePrediction, Scenario, ScenarioResult } from '@thermosphere/orbit';
import { spanToJson } from '@thermosphere/space-weather';
import { inKm, isoTime, type Seconds } from '@thermosphere/units';
import type { CoefficientSource, DerivedScenario } from './from-sets.js';
import type { ScenarioRunner } from './runner.js';
import { solveFor, type Solved, type Unknown } from './solve.js';

/** What is asked of a scenario besides its lifetime. It is plain data, so it can be sent to a worker. */
export interface Question {
  readonly solve?: Unknown;
  /** The longest lifetime allowed, for `solve`. */
  readonly limitYears: number;
  readonly crossCheck: boolean;
  readonly historyInterval?: Seconds;
}

/** The same scenario run step by step. */
export interface CrossCheck extends Pick<ScenarioResult, 'lifetimeDays' | 'reentry' | 'final'> {
  /** Of the averaged run from this one: in lifetime or, unless both re-enter, in the fall of the semi-major axis. */
  readonly differencePercent: number | null;
}

/** A scenario's result, with what a question and a fit add to it. */
export interface AnswerJson extends ScenarioResult {
  readonly coefficientSource: CoefficientSource;
  readonly fit?: object;
  readonly solved?: Solved;
  readonly crossCheck?: CrossCheck;
}

export interface Answer extends DerivedScenario {
  readonly prediction: LifetimePrediction;
  readonly result: AnswerJson;
}

const fitToJson = (fit: BallisticFit): object => ({
  ballisticM2Kg: fit.ballisticCoefficient,
  model: fit.model,
  from: isoTime(fit.from),
  to: isoTime(fit.to),
  scatter: fit.scatter,
  rmsResidualKm: inKm(fit.rmsResidual),
  manoeuvres: fit.manoeuvres.map(({ from, to, change }) => ({
    from: isoTime(from),
    to: isoTime(to),
    changeKm: inKm(change),
  })),
  drivers: fit.drivers.map(spanToJson),
  residuals: fit.residuals.map(({ time, residual }) => ({ time: isoTime(time), residualKm: inKm(residual) })),
});

function crossCheck(scenario: Scenario, averaged: ScenarioResult, runner: ScenarioRunner): CrossCheck {
  const { lifetimeDays, reentry, initial, final } = runner.run({
    ...scenario,
    propagator: 'step-by-step',
  }).result;
  const ratio =
    lifetimeDays !== null && averaged.lifetimeDays !== null
      ? averaged.lifetimeDays / lifetimeDays
      : (averaged.initial.aKm - averaged.final.aKm) / (initial.aKm - final.aKm);
  return {
    lifetimeDays,
    reentry,
    final,
    differencePercent: Number.isFinite(ratio) ? 100 * (ratio - 1) : null,
  };
}

export function answer(given: DerivedScenario, question: Question, runner: ScenarioRunner): Answer {
  const { solve, limitYears, crossCheck: isChecked, historyInterval } = question;
  const { scenario, solved } = solve
    ? solveFor(solve, limitYears, given.scenario, runner)
    : { scenario: given.scenario, solved: undefined };
  const { prediction, result } = runner.run(isChecked ? { ...scenario, propagator: 'averaged' } : scenario, {
    historyInterval,
  });
  return {
    ...given,
    scenario,
    prediction,
    result: {
      ...result,
      warnings: [...new Set([...given.warnings, ...result.warnings])],
      coefficientSource: given.coefficientSource,
      ...(solved && { solved }),
      ...(isChecked && { crossCheck: crossCheck(scenario, result, runner) }),
      ...(given.fit && { fit: fitToJson(given.fit) }),
    },
  };
}
