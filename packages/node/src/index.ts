export * from './public.js';
export { fileError, withFile } from './files/file-errors.js';
export { readBytes, readChunks } from './files/read.js';
export { checkOutputs, writeAtomically } from './files/write.js';
export { saveReport } from './plots/save.js';
export { loadPlugins } from './plugins/load.js';
export type { Plugins } from './plugins/plugins.js';
export { findDataFiles } from './data/find-files.js';
export { defaultModel, findModel, MODEL_NAMES, NEEDS_S10, type ModelOptions } from './models/find-model.js';
export { fetchRecords, planFetch, type FetchOptions } from './data/fetch.js';
export { listRecords } from './data/list.js';
export {
  scenarioOfSets,
  type CoefficientSource,
  type DerivedScenario,
  type ScenarioSettings,
} from './lifetime/from-sets.js';
export { ScenarioRunner, type ScenarioRun } from './lifetime/runner.js';
export { writeThesisReport } from './thesis/write-report.js';
