import { loadScenarioCheck, type Scenario, type ScenarioResult } from '@thermosphere/orbit';
import { inContext } from '@thermosphere/units';
import { ScenarioRunner, type ScenarioContext } from './runner.js';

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
  const [check, runner] = await Promise.all([loadScenarioCheck(), ScenarioRunner.open(context)]);
  if (!Array.isArray(given)) return runner.run(check(given)).result;
  const scenarios = given.map((scenario, index) => inContext(`scenario ${index + 1}`, () => check(scenario)));
  return scenarios.map((scenario, index) =>
    inContext(`scenario ${index + 1}`, () => runner.run(scenario).result),
  );
}
