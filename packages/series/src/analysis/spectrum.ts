import { requireCount, requireOneOf } from '@thermosphere/units';
import FFT from 'fft.js';
import { requireNoGaps, type DailySeries } from '../daily.js';
import { mean } from './statistics.js';

/** A one-sided power spectrum, from the lowest frequency above zero to one cycle in two days. */
export interface PowerSpectrum {
  readonly frequencyPerDay: Float64Array;
  readonly periodDays: Float64Array;
  /** Variance per unit of frequency: the series' unit squared, times days. Its integral is the variance. */
  readonly power: Float64Array;
}

/** How a {@link powerSpectrum} is estimated. */
export interface PowerSpectrumOptions {
  /** Hann's taper (the default) keeps a strong peak from leaking into distant frequencies. */
  readonly taper?: 'hann' | 'none';
  /** Pads with zeros to at least this many times the length, to sample the spectrum more finely. Default 1. */
  readonly oversampling?: number;
}

/** The periodogram of a series about its mean, padded with zeros to a power of two. Gaps are refused. */
export function powerSpectrum(series: DailySeries, options: PowerSpectrumOptions = {}): PowerSpectrum {
  requireNoGaps('A power spectrum', series);
  const { values } = series;
  const length = requireCount('The number of days in a power spectrum', values.length, [4, 2 ** 19]);
  const oversampling = requireCount('The oversampling', options.oversampling ?? 1, [1, 16]);
  const isTapered = requireOneOf('taper', options.taper ?? 'hann', ['hann', 'none']) === 'hann';

  const size = 2 ** Math.ceil(Math.log2(length * oversampling));
  const taper = values.map((_, i) => (isTapered ? Math.sin((Math.PI * (i + 0.5)) / length) ** 2 : 1));
  const level = mean(values);
  const padded = new Float64Array(size);
  padded.set(values.map((value, i) => (value - level) * taper[i]));
  const transform = new Float64Array(2 * size);
  new FFT(size).realTransform(transform, padded);

  const taperPower = taper.reduce((sum, weight) => sum + weight * weight, 0);
  const frequencyPerDay = Float64Array.from({ length: size / 2 }, (_, i) => (i + 1) / size);
  const power = frequencyPerDay.map((frequency, i) => {
    // Every frequency but Nyquist's has a negative twin.
    const sides = frequency < 0.5 ? 2 : 1;
    return (sides * (transform[2 * i + 2] ** 2 + transform[2 * i + 3] ** 2)) / taperPower;
  });
  return { frequencyPerDay, periodDays: frequencyPerDay.map((frequency) => 1 / frequency), power };
}
