import type { CoefficientSource, ScenarioRunner } from '@thermosphere/node';
import type { BallisticFit, LifetimePrediction, Scenario, ScenarioResult } from '@thermosphere/orbit';
import { spanToJson } from '@thermosphere/space-weather';
import { days, inKm, isoTime, requirePositive } from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';
import type { Case } from './cases.js';
import { solve, type Solved } from './solve.js';

/** The same scenario run step by step. */
export interface CrossCheck extends Pick<ScenarioResult, 'lifetimeDays' | 'reentry' | 'final'> {
  /** Of the averaged run from this one: in lifetime or, unless both re-enter, in the fall of the semi-major axis. */
  readonly differencePercent: number | null;
}

/** A scenario's result, with what the command adds to it. */
export interface CommandResult extends ScenarioResult {
  readonly coefficientSource: CoefficientSource;
  readonly fit?: object;
  readonly solved?: Solved;
  readonly crossCheck?: CrossCheck;
}

export interface Answer extends Case {
  readonly prediction: LifetimePrediction;
  readonly result: CommandResult;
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

/** Runs one case as the flags ask. */
export function answer(flags: Flags, given: Case, runner: ScenarioRunner): Answer {
  const isChecked = flags.has('cross-check');
  if (isChecked) flags.refuse(['step-by-step'], 'with --cross-check, which runs both ways');
  const step = flags.quantity('history-step', 'd');
  const historyInterval = step === undefined ? undefined : days(requirePositive('--history-step', step));

  const { scenario, solved } = solve(flags, given.scenario, runner);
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
