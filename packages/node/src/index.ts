export * from './public.js';
export { fileError, withFile } from './files/file-errors.js';
export { readBytes, readChunks } from './files/read.js';
export { checkOutputs, writeAtomically } from './files/write.js';
export { saveReport } from './plots/save.js';
export { loadPlugins } from './plugins/load.js';
export type { Plugins } from './plugins/plugins.js';
export { openRecords } from './data/load-drivers.js';
export { defaultModel, findModel, MODEL_NAMES, NEEDS_S10, type ModelOptions } from './models/find-model.js';
export { fetchRecords, planFetch, type FetchOptions } from './data/fetch.js';
export { listRecords } from './data/list.js';
export {
  scenarioOfSets,
  type CoefficientSource,
  type DerivedScenario,
  type FitRequest,
  type ScenarioSettings,
} from './lifetime/from-sets.js';
export { ScenarioRunner, type ScenarioRun } from './lifetime/runner.js';
export { writeThesisReport } from './thesis/write-report.js';
export { catalogueObjects, isCatalogue, type CatalogueObject } from './batch/catalogue.js';
export { contextInputs, hashOf } from './batch/inputs.js';
export { mergeShards } from './batch/merge.js';
export { inOrder, MOST_JOBS } from './batch/pool.js';
export { resultsTarget, unfinishedPath, writeInPieces } from './batch/results-file.js';
export {
  completeRunFile,
  MOST_SHARDS,
  shardSize,
  taskIndex,
  WHOLE_RUN,
  type Shard,
} from './batch/run-file.js';
export {
  sweepPoint,
  sweepSize,
  sweptScenario,
  type Sweep,
  type SweepPoint,
  type SweptValue,
} from './batch/sweep.js';
export { idlePlugins } from './plugins/plugins.js';
export { findJupyter, runJupyter } from './notebook/jupyter.js';
export { INSTALL_JUPYTER, prepareNotebooks } from './notebook/prepare.js';
export { recordsInFolders } from './data/protect.js';
