import type { Atmosphere, AtmosphereModel } from '@thermosphere/atmosphere';
import type { SpectrumModel } from '@thermosphere/euv-flux';
import type { Force } from '@thermosphere/orbit';
import type { Process } from '@thermosphere/thermo1d';

/** What the modules named by `--plugin` offer. */
export interface Plugins {
  readonly spectra: readonly SpectrumModel[];
  readonly processes: readonly Process[];
  readonly atmospheres: readonly (Atmosphere | AtmosphereModel)[];
  readonly forces: readonly Force[];
}

/** The methods, one of which makes an object an entry of each list. */
export const SEAMS = {
  spectra: ['spectrum'],
  processes: ['rate'],
  atmospheres: ['density', 'atmosphere'],
  forces: ['acceleration'],
} as const;

export const emptyPlugins = (): Plugins => ({ spectra: [], processes: [], atmospheres: [], forces: [] });
