import type { Atmosphere, AtmosphereModel } from '@thermosphere/atmosphere';
import type { SpectrumModel } from '@thermosphere/euv-flux';
import type { Force } from '@thermosphere/orbit';
import type { Process } from '@thermosphere/thermo1d';

export type Seam = 'spectra' | 'processes' | 'atmospheres' | 'forces';

/** Where one entry of a list came from. */
export interface Offer {
  readonly path: string;
  readonly seam: Seam;
  readonly name: string;
}

/** What the modules named by `--plugin` offer. */
export interface Plugins {
  readonly spectra: readonly SpectrumModel[];
  readonly processes: readonly Process[];
  readonly atmospheres: readonly (Atmosphere | AtmosphereModel)[];
  readonly forces: readonly Force[];
  readonly offers: readonly Offer[];
}

/** For each list: the methods, one of which makes an object an entry, and where an entry acts. */
export const SEAMS: Readonly<Record<Seam, { methods: readonly string[]; acts(name: string): string }>> = {
  spectra: { methods: ['spectrum'], acts: () => 'in euv, in column and with --model thermo1d' },
  processes: { methods: ['rate'], acts: () => 'in column and with --model thermo1d' },
  atmospheres: {
    methods: ['density', 'atmosphere'],
    acts: (name) => `in density, cd and lifetime, with --model ${name}`,
  },
  forces: { methods: ['acceleration'], acts: () => 'in lifetime' },
};

export const emptyPlugins = (): Plugins => ({
  spectra: [],
  processes: [],
  atmospheres: [],
  forces: [],
  offers: [],
});

/** A warning for each plugin that plays no part in a run, given the lists that the run reads and its atmospheres. */
export function idlePlugins(
  { offers }: Plugins,
  seams: readonly Seam[],
  models: readonly string[] = [],
): string[] {
  const read = models.includes('thermo1d') ? [...seams, 'spectra', 'processes'] : seams;
  const used = offers.filter(({ seam, name }) =>
    seam === 'atmospheres' ? models.includes(name) : read.includes(seam),
  );
  return offers
    .filter(({ path }) => !used.some((offer) => offer.path === path))
    .map(
      ({ path, seam, name }) =>
        `The plugin ${path} has no effect here: ${name} acts ${SEAMS[seam].acts(name)}.`,
    );
}
