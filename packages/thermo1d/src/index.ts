export * from './public.js';
export { AirColumn } from './air-column.js';
export { boundaryAt, solarActivity } from './cases.js';
export { GASES, MASS_NUMBER } from './composition.js';
export { default as crossSectionTable } from './generated/cross-sections.js';
export { default as schumannRungeTable } from './generated/schumann-runge.js';
export { jouleEnergyFlux, particleEnergyFlux } from './processes/aurora.js';
export { columnWithTemperature } from './solve-column.js';
export { schumannRungePhotons, standardHeatingEfficiency } from './sunlight.js';
