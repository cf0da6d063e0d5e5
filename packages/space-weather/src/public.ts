export { apFromKp, kpFromAp } from './geomagnetic.js';
export type { IndexName } from './indices.js';
export type { ApMode } from './model-inputs.js';
export { constantIndices, type ConstantIndices } from './scenarios/constant.js';
export {
  referenceCycle,
  type CycleVariation,
  type ReferenceCycleOptions,
} from './scenarios/reference-cycle.js';
export type { SpaceWeather } from './space-weather.js';
export { describeSpan, driverWarnings, type DriverKind, type DriverSpan } from './spans.js';
