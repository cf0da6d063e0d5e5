export type { ThesisFigure } from './figures/catalogue.js';
export type { ThesisDailyRun } from './study/daily-run.js';
export type { TirosRecord } from './study/measured-drag.js';
export type { ThesisScore } from './study/scores.js';
export { smeCase, type SmeDecay } from './study/sme.js';
export type { ThesisRecords } from './study/study.js';
export { goesXrays, type GoesXrays } from './study/xrays.js';
export type { ThesisComparison } from './tables/comparison.js';
export { thesisFigure, thesisStudy, type ThesisStudy } from './thesis-study.js';
