export * from './public.js';
export { GASES, MASS_NUMBER } from './composition.js';
export { default as crossSectionTable } from './generated/cross-sections.js';
export { default as schumannRungeTable } from './generated/schumann-runge.js';
export { jouleEnergyFlux, particleEnergyFlux } from './processes/aurora.js';
export { schumannRungePhotons, standardHeatingEfficiency } from './sunlight.js';
export { withProcesses } from './processes/standard.js';
