export type { Force, Motion } from './forces/force.js';
export type { MeanElements, Orbit, OrbitalElements, StateVector, Vector3 } from './orbit.js';
export type { EarthShape, GravityOptions, LifetimeOptions, LifetimePrediction } from './prediction.js';
export type { Spacecraft, VariableDragCoefficient } from './spacecraft.js';
export {
  circularOrbit,
  toMeanElements,
  toOsculatingElements,
  toStateVector,
  type CircularOrbitOptions,
} from './elements/convert.js';
export { orbitMeanDensity, type OrbitMeanOptions } from './orbit-mean.js';
export { predictLifetime, propagateStepByStep } from './predict-lifetime.js';
