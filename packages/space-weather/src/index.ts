export * from './public.js';
export { GEOMAGNETIC_LAG, heatingFromAp, quietHeating } from './geomagnetic.js';
export { INDEX_NAMES, INDICES } from './indices.js';
export {
  dtmInputs,
  jacchiaInputs,
  jb2006Inputs,
  jb2008Inputs,
  msisInputs,
  suitsJb2008,
  windInputs,
  type DtmIndices,
  type JacchiaIndices,
  type Jb2006Indices,
  type Jb2008Indices,
  type ModelInputs,
  type MsisIndices,
} from './model-inputs.js';
export { describeDates, mergeSpans, spanToJson, type DriverSpanJson } from './spans.js';
export { HEAD_BYTES, lymanAlphaNetcdf, recogniseFormat } from './formats/all.js';
export { ISO_SCENARIOS } from './scenarios/iso.js';
export { chooseDrivers, SCENARIO_NAMES, withoutStandIns } from './sources/drivers.js';
export { netcdfReader } from './sources/read.js';
export { joinRecords, type RecordFile } from './sources/records.js';
export { BURST_POLICIES } from './sources/repairs.js';
export { FORECAST_LEVELS } from './formats/format.js';
export { isVaried, varyCycles } from './scenarios/vary-cycles.js';
