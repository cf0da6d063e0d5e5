// A solar spectrum of your own: the two-index model, with twice its flux below 20 nm.
//   npx tsx examples/spectrum.ts
//   thermosphere euv --f107 150 --plugin examples/spectrum.ts
//   thermosphere column --f107 150 --plugin examples/spectrum.ts
import { columnConditions, nanometres, scaleSpectrum, solveColumn, twoIndex } from 'thermosphere';
import type { SpectrumModel } from 'thermosphere';

const brightXrays: SpectrumModel = {
  name: 'bright-xrays',
  spectrum: (indices) =>
    scaleSpectrum(twoIndex.spectrum(indices), ({ wavelength }) => (wavelength < nanometres(20) ? 2 : 1)),
};

export const spectra = [brightXrays];

// Run as a script, and not as a plugin, it shows its effect.
if (process.argv[1].endsWith('spectrum.ts')) {
  for (const model of [twoIndex, brightXrays]) {
    const column = solveColumn(columnConditions({ f107: 150, ap: 12 }, model));
    console.log(`${model.name}: ${column.exosphericTemperature.toFixed(1)} K`);
  }
}
