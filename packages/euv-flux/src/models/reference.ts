import table from '../generated/reference-spectra.js';
import { energyOfPhotonTable, type Spectrum } from '../spectrum.js';

/** SC#21REFW, AE-E's spectrum of July 1976, at F10.7 = 68 (Hinteregger et al. 1981; Tobiska 1988, Table 2.2). */
export const solarMinimumSpectrum: Spectrum = {
  name: 'solar-minimum',
  energyFlux: energyOfPhotonTable(table.row, table.minimum),
};

/** F79050N, AE-E's spectrum of 19 February 1979, at F10.7 = 243 (Tobiska 1988, Table 2.3). */
export const solarMaximumSpectrum: Spectrum = {
  name: 'solar-maximum',
  energyFlux: energyOfPhotonTable(table.row, table.maximum),
};
