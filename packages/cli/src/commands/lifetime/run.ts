import type { Figure } from '@thermosphere/figures';
import { ScenarioRunner } from '@thermosphere/node';
import type { DriverSpan } from '@thermosphere/space-weather';
import { inContext } from '@thermosphere/units';
import type { Run } from '../../command.js';
import type { Flags } from '../../flags/flags.js';
import type { Output } from '../../output/output.js';
import { answer } from './answer.js';
import { casesOf, contextOf, type Case } from './cases.js';
import { figuresOf, printList, printOne } from './print.js';
import { labelOf } from './tables.js';

const MOST_PLOTTED = 50;

async function runList(
  flags: Flags,
  output: Output,
  cases: readonly Case[],
  runner: ScenarioRunner,
): Promise<void> {
  flags.refuse(['history', 'history-step', 'save-scenario'], 'with a list of scenarios');
  if (cases.length > MOST_PLOTTED) flags.refuse(['plot'], `with more than ${MOST_PLOTTED} scenarios`);
  const progress = output.progress('Scenarios', cases.length);
  const drivers: DriverSpan[] = [];
  const figures: Figure[] = [];
  const results = cases.map((each, index) => {
    const answered = inContext(`scenario ${index + 1}`, () => answer(flags, each, runner));
    drivers.push(...answered.prediction.drivers);
    if (flags.has('plot')) figures.push(...figuresOf(answered, labelOf(answered.result, index)));
    progress.update(index + 1);
    return answered.result;
  });
  await printList(output, results, drivers);
  output.plot(() => figures);
}

export const run: Run = async (flags, output) => {
  const runner = await ScenarioRunner.open(contextOf(flags));
  const cases = await casesOf(flags, runner);
  if (Array.isArray(cases)) return runList(flags, output, cases, runner);
  if (flags.has('cross-check') || cases.scenario.propagator === 'step-by-step')
    output.progress('Integrating step by step', 1);
  return printOne(flags, output, answer(flags, cases, runner));
};
