export * from './public.js';
export { MOST_PANELS } from './shapes.js';
