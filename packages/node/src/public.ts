export * from './records-and-plots.js';
export { runScenario } from './run-scenario.js';
export type { ScenarioContext } from './lifetime/runner.js';
