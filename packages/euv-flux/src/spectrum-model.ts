import type { EuvIndices } from './indices.js';
import type { Spectrum } from './spectrum.js';

/** Turns indices into a spectrum. One of your own reads the indices that it needs and ignores the rest. */
export interface SpectrumModel {
  /** The name that results, plots and `--spectrum` use, such as `euvac`. */
  readonly name: string;
  spectrum(indices: EuvIndices): Spectrum;
}
