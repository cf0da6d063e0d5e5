import type { Axis } from '@thermosphere/figures';

const ERG_FLUX = 'erg cm⁻² s⁻¹';

export const DATE: Axis = { label: 'Date', unit: 'UTC', scale: 'time' };
export const TEMPERATURE: Axis = { label: 'Temperature', unit: 'K' };
export const CONCENTRATION: Axis = { label: 'Concentration', unit: 'cm⁻³', scale: 'log', range: [1e3, 1e12] };
export const DENSITY: Axis = { label: 'Density', unit: 'kg/m³' };
export const WAVELENGTH: Axis = { label: 'Wavelength', unit: 'Å' };
export const GROUP: Axis = { label: 'Wavelength group', unit: 'Å' };
export const ENERGY_FLUX: Axis = { label: 'Energy flux', unit: ERG_FLUX };
export const PHOTON_FLUX: Axis = { label: 'Flux', unit: '10⁹ photons cm⁻² s⁻¹' };
export const LYMAN_ALPHA: Axis = { label: 'Lyman-α', unit: '10¹¹ photons cm⁻² s⁻¹' };
export const F107: Axis = { label: 'F10.7', unit: 'sfu' };
export const AP: Axis = { label: 'Ap', unit: '2 nT' };
export const XRAYS: Axis = { label: '1-8 Å flux', unit: 'W/m²', scale: 'log' };
export const PERIOD_RATE: Axis = { label: 'Fall of the period', unit: 's/s' };
export const OVER_TREND: Axis = { label: 'Value over its trend', unit: 'ratio' };

export const logarithmic = (axis: Axis, range?: Axis['range']): Axis => ({ ...axis, scale: 'log', range });
