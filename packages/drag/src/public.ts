export { densityFromPeriodRate, type PeriodRateOptions } from './density-from-decay.js';
export { cookCd, diffusePlateCd, specularPlateCd } from './flat-plate.js';
export type { CookOptions, DiffusePlateOptions, PlateOptions } from './flat-plate.js';
export { impactTemperature, molecularSpeedRatio } from './flow.js';
export type { GasMixture, GasStream, SpeedRatioOptions } from './flow.js';
export { physicalDrag, type PhysicalDrag, type PhysicalDragOptions } from './physical-drag.js';
export type { BodyDirection, SpacecraftShape, SurfacePanel } from './shapes.js';
