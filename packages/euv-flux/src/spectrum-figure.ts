import { plot, type Curve, type Figure, type FigureOptions } from '@thermosphere/figures';
import { inNanometres, InputError } from '@thermosphere/units';
import { spectralBins } from './bins.js';
import { checkSpectrum, type Spectrum } from './spectrum.js';

const MILLIWATTS_PER_WATT = 1000;

/** Intervals are drawn as level bars across their width, and lines as points. */
function curves(name: string, flux: Float64Array, colour: number): Curve[] {
  const bins = spectralBins.map((bin, index) => ({ ...bin, y: flux[index] * MILLIWATTS_PER_WATT || null }));
  const intervals = bins.filter(({ ion }) => !ion);
  const lines = bins.filter(({ ion }) => ion);
  return [
    {
      name,
      colour,
      x: intervals.flatMap(({ from, to }) => [inNanometres(from), inNanometres(to)]),
      y: intervals.flatMap(({ y }) => [y, y]),
    },
    {
      name,
      colour,
      style: 'points',
      x: lines.map(({ wavelength }) => inNanometres(wavelength)),
      y: lines.map(({ y }) => y),
    },
  ];
}

/** Energy flux against wavelength: several spectra together, or one with its chromospheric and coronal parts. */
export function spectrumFigure(given: Spectrum | readonly Spectrum[], { title }: FigureOptions = {}): Figure {
  const spectra = [given].flat();
  if (spectra.length === 0) throw new InputError('spectrumFigure needs at least one spectrum.');
  spectra.forEach(checkSpectrum);
  const [{ chromospheric, coronal }] = spectra;
  const parts =
    spectra.length === 1 && chromospheric && coronal
      ? [...curves('chromosphere', chromospheric, 1), ...curves('corona', coronal, 2)]
      : [];
  const totals = spectra.flatMap(({ name, energyFlux }, index) =>
    curves(name ?? `spectrum ${index + 1}`, energyFlux, index),
  );
  return plot({
    title: title ?? 'Solar EUV in intervals (steps) and lines (points)',
    x: { label: 'Wavelength', unit: 'nm' },
    y: { label: 'Energy flux in the bin', unit: 'mW/m²', scale: 'log' },
    curves: [...parts, ...totals],
  });
}
