export * from './public.js';
export { FLOW_GASES } from './flow.js';
export { MOST_PANELS, SHAPE_KINDS } from './shapes.js';
