export type { Air, Atmosphere, Gas, GeoPoint, Wind, WindModel } from './atmosphere.js';
export { exponentialAtmosphere, type ExponentialOptions } from './simple/exponential.js';
