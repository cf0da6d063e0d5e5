import table from '../generated/euvac.js';
import type { SpectrumModel } from '../spectrum-model.js';
import { energyOfPhotonTable } from '../spectrum.js';

const REFERENCE_ACTIVITY = 80;
const LOWEST_SCALE = 0.8;

/** EUVAC (Richards, Fennelly and Torr 1994), driven by F10.7 and its 81-day mean. It has no flux below 5 nm. */
export const euvac: SpectrumModel = {
  name: 'euvac',
  spectrum({ f107, f107a }) {
    const excess = (f107 + f107a) / 2 - REFERENCE_ACTIVITY;
    const photons = table.f74113.map(
      (flux, bin) => flux * Math.max(LOWEST_SCALE, 1 + table.scaling[bin] * excess),
    );
    return { energyFlux: energyOfPhotonTable(table.row, photons) };
  },
};
