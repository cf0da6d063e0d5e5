import { angstroms, photonEnergy } from '@thermosphere/euv-flux';
import { interpolate } from '@thermosphere/units';
import { KM, SQUARE_CM } from './cgs.js';
import crossSectionTable from './generated/cross-sections.js';
import efficiencyTable from './generated/heating-efficiency.js';
import continuum from './generated/schumann-runge.js';
import { profiles } from './profiles.js';

/** The gases that absorb sunlight. */
export type Absorber = 'O' | 'O2' | 'N2';
export type ByAbsorber = Readonly<Record<Absorber, Float64Array>>;

/** Whose EUV absorption cross sections to use: those of Torr et al. (1979) or of Richards et al. (1994). */
export type CrossSectionSet = 'torr-1979' | 'richards-1994';

export const ABSORBERS: readonly Absorber[] = ['O', 'O2', 'N2'];

export function profilesByAbsorber(levels: number): ByAbsorber {
  const [O, O2, N2] = profiles(3, levels);
  return { O, O2, N2 };
}

const inSquareMetres = (
  column: readonly (number | null)[],
  otherwise: readonly number[] = [],
): Float64Array => Float64Array.from(column, (value, bin) => (value ?? otherwise[bin]) * 1e-18 * SQUARE_CM);

const { abs_O, abs_O2, abs_N2, abs_O_1994, abs_O2_1994, abs_N2_1994 } = crossSectionTable;

/** Absorption cross sections in each spectral bin, m². The later set has none below 5 nm, and borrows them. */
export const CROSS_SECTIONS: Readonly<Record<CrossSectionSet, ByAbsorber>> = {
  'torr-1979': { O: inSquareMetres(abs_O), O2: inSquareMetres(abs_O2), N2: inSquareMetres(abs_N2) },
  'richards-1994': {
    O: inSquareMetres(abs_O_1994, abs_O),
    O2: inSquareMetres(abs_O2_1994, abs_O2),
    N2: inSquareMetres(abs_N2_1994, abs_N2),
  },
};

const transparent = new Float64Array(continuum.abs_O2.length);
export const SCHUMANN_RUNGE_CROSS_SECTIONS: ByAbsorber = {
  O: transparent,
  O2: inSquareMetres(continuum.abs_O2),
  N2: transparent,
};

/** How much brighter the continuum is at solar maximum than at minimum (Tobiska 1988, chapter IV). */
const SCHUMANN_RUNGE_RISE = 0.2;

/** The photon flux in each bin of the Schumann-Runge continuum, m⁻² s⁻¹. */
export const schumannRungePhotons = (activity: number): number[] =>
  continuum.photons_cm2_s.map((flux) => (flux / SQUARE_CM) * (1 + SCHUMANN_RUNGE_RISE * activity));

/** The energy flux in each bin of the Schumann-Runge continuum, W/m². */
export const schumannRungeEnergy = (activity: number): Float64Array =>
  new Float64Array(
    schumannRungePhotons(activity).map(
      (flux, bin) => flux * photonEnergy(angstroms((continuum.from_A[bin] + continuum.to_A[bin]) / 2)),
    ),
  );

/** The share of absorbed EUV that heats the neutral gas (after Roble and Emery 1983; Tobiska 1988, Figure 3.2). */
export const standardHeatingEfficiency = (altitude: number): number =>
  interpolate(efficiencyTable.altitude_km, efficiencyTable.efficiency, altitude / KM);
