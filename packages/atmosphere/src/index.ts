export * from './public.js';
export { sunPosition, type SunPosition } from './sun.js';
