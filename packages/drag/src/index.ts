export * from './public.js';
export { MOST_PANELS, SHAPE_KINDS } from './shapes.js';
