import { loadScenarioCheck, type Scenario, type ScenarioResult } from '@thermosphere/orbit';
import { inContext } from '@thermosphere/units';
import { openRecords } from './data/load-drivers.js';
import { ScenarioRunner, type ScenarioContext } from './lifetime/runner.js';
import { gatherPlugins } from './plugins/load.js';
import type { Plugins } from './plugins/plugins.js';
import * as recordsAndPlots from './records-and-plots.js';

export const loadPlugins = (paths: readonly string[]): Promise<Plugins> =>
  gatherPlugins(paths, { ...recordsAndPlots, runScenario });

export async function openRunner(context: ScenarioContext = {}): Promise<ScenarioRunner> {
  const plugins = await loadPlugins(context.plugins ?? []);
  // Records are parsed when first used, and scenarios with their own indices use none.
  return new ScenarioRunner(context, await openRecords(context.drivers ?? {}, { indices: [] }), plugins);
}

/** Checks and runs a scenario as `thermosphere lifetime` does, with the records in the data folder unless others are named. */
export function runScenario(scenario: Scenario, context?: ScenarioContext): Promise<ScenarioResult>;
/** Checks a list of scenarios, and then gives the result of each in the same order. */
export function runScenario(
  scenarios: readonly Scenario[],
  context?: ScenarioContext,
): Promise<ScenarioResult[]>;
export async function runScenario(
  given: Scenario | readonly Scenario[],
  context?: ScenarioContext,
): Promise<ScenarioResult | ScenarioResult[]> {
  const [check, runner] = await Promise.all([loadScenarioCheck(), openRunner(context)]);
  if (!Array.isArray(given)) return runner.run(check(given)).result;
  const scenarios = given.map((scenario, index) => inContext(`scenario ${index + 1}`, () => check(scenario)));
  return scenarios.map((scenario, index) =>
    inContext(`scenario ${index + 1}`, () => runner.run(scenario).result),
  );
}
