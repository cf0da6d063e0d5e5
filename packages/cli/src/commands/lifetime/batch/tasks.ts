// Does one task. Workers load this module, and the main thread uses it too.
import {
  answer,
  openRunner,
  scenarioOfSets,
  sweptScenario,
  type Question,
  type ScenarioContext,
  type ScenarioRunner,
} from '@thermosphere/node';
import { loadScenarioCheck } from '@thermosphere/orbit';
import { days, inContext, inDays, inKm, InputError } from '@thermosphere/units';
import { figuresOf } from '../print.js';
import type { Row, RowIdentity, SampleRow, Success, Task } from './batch.js';

export interface Setup {
  readonly context: ScenarioContext;
  readonly kind: Task['kind'];
  readonly question: Question;
  readonly isPlotted: boolean;
}

export type Perform = (task: Task) => Row | SampleRow;

export const TASKS_MODULE = import.meta.url;

/** Longer than any run. */
const NO_HISTORY = days(1e6);

/** Puts a failure in its row, so that it does not stop the rest. */
function row(identity: RowIdentity, work: () => Success): Row {
  try {
    return { ...work(), ...identity };
  } catch (error) {
    return { formatVersion: 1, ...identity, error: error instanceof Error ? error.message : String(error) };
  }
}

function sampleRow({ scenario, place }: Task & { kind: 'samples' }, runner: ScenarioRunner): SampleRow {
  const { lifetime, altitudes, ...draws } = inContext(`sample ${place.index + 1}`, () =>
    runner.sample(scenario, place),
  );
  return {
    ...draws,
    lifetimeDays: lifetime === null ? null : inDays(lifetime),
    altitudesKm: altitudes?.map(inKm),
  };
}

function objectResult(
  { object: { sets, faults }, settings, request }: Task & { kind: 'catalogue' },
  question: Question,
  runner: ScenarioRunner,
): Success {
  if (sets.length === 0) throw new InputError(faults[0]);
  const { result, prediction, fit } = answer(
    scenarioOfSets(sets, settings, runner, request),
    question,
    runner,
  );
  const leftOut =
    faults.length > 0 ? [`${faults.length} element set(s) are left out. The first: ${faults[0]}`] : [];
  const remarks = [...leftOut, ...(fit?.warnings ?? []), ...prediction.warnings];
  return { ...result, warnings: [...leftOut, ...result.warnings], remarks };
}

/** `opened` is a runner that has the set-up's context already. */
export async function open(
  { context, kind, question, isPlotted }: Setup,
  opened?: ScenarioRunner,
): Promise<Perform> {
  const runner = opened ?? (await openRunner(context));
  // The check is slow to load, and only a sweep makes new scenarios.
  const check = kind === 'sweep' ? await loadScenarioCheck() : undefined;
  const asked = isPlotted ? question : { ...question, historyInterval: NO_HISTORY };
  return (task) => {
    switch (task.kind) {
      case 'list':
        return row({ name: task.given.scenario.name }, () => {
          const answered = answer(task.given, asked, runner);
          return isPlotted
            ? { ...answered.result, figures: figuresOf(answered, task.label) }
            : answered.result;
        });
      case 'sweep':
        return row({ swept: task.point }, () => {
          const scenario = check!(sweptScenario(task.given.scenario, task.point));
          return answer({ ...task.given, scenario }, asked, runner).result;
        });
      case 'catalogue':
        return row({ name: task.object.name, catalogueNumber: task.object.catalogueNumber }, () =>
          objectResult(task, asked, runner),
        );
      case 'samples':
        return sampleRow(task, runner);
    }
  };
}
