export * from './public.js';
export { DEFAULT_COEFFICIENTS } from './spacecraft.js';
