// The absorption of sunlight by Beer's law, in a plane-parallel atmosphere (Tobiska 1988, eqs. 3.2, 3.3, 4.16).
import { angstroms, photonEnergy } from '@thermosphere/euv-flux';
import { SQUARE_CM } from './cgs.js';
import { inverseScaleHeight, MASS_NUMBER } from './composition.js';
import crossSectionTable from './generated/cross-sections.js';
import efficiencyTable from './generated/heating-efficiency.js';
import continuum from './generated/schumann-runge.js';
import type { ColumnProfile } from './process.js';

/** The gases that absorb sunlight. */
export type Absorber = 'O' | 'O2' | 'N2';
export type ByAbsorber = Readonly<Record<Absorber, Float64Array>>;

/** Whose EUV absorption cross sections to use: those of Torr et al. (1979) or of Richards et al. (1994). */
export type CrossSectionSet = 'torr-1979' | 'richards-1994';

export const ABSORBERS: readonly Absorber[] = ['O', 'O2', 'N2'];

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
export function standardHeatingEfficiency(altitude: number): number {
  const { altitude_km: nodes, efficiency } = efficiencyTable;
  const height = Math.min(Math.max(altitude / 1000, nodes[0]), nodes[nodes.length - 1]);
  let above = 1;
  while (nodes[above] < height) above++;
  const share = (height - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
  return efficiency[above - 1] + share * (efficiency[above] - efficiency[above - 1]);
}

/** The particles per m² between each level and the Sun: trapezoids, and one scale height's worth above the top. */
export function fillSlantColumns(profile: ColumnProfile, airMass: number, columns: ByAbsorber): void {
  const { altitude, temperature } = profile;
  const top = altitude.length - 1;
  const halfPath = 0.5 * airMass * (altitude[1] - altitude[0]);
  for (const gas of ABSORBERS) {
    const density = profile.density[gas];
    const column = columns[gas];
    const scaleHeight = 1 / (MASS_NUMBER[gas] * inverseScaleHeight(altitude[top], temperature[top]));
    column[top] = airMass * density[top] * scaleHeight;
    for (let level = top - 1; level >= 0; level--) {
      column[level] = column[level + 1] + halfPath * (density[level] + density[level + 1]);
    }
  }
}

/** Less than 1e-13 of the light gets through this optical depth. */
const OPAQUE = 30;
const STEPS_PER_DEPTH = 32;
const TRANSMISSION = new Float64Array(OPAQUE * STEPS_PER_DEPTH + 1).map((_, step) =>
  Math.exp(-step / STEPS_PER_DEPTH),
);

/** exp(-depth) to 3e-9 of itself, below OPAQUE. `Math.exp` here would double the time of a solve. */
export function transmission(depth: number): number {
  const step = (depth * STEPS_PER_DEPTH + 0.5) | 0;
  const rest = step / STEPS_PER_DEPTH - depth;
  return TRANSMISSION[step] * (1 + rest * (1 + rest * (1 / 2 + rest * (1 / 6))));
}

/** The flux that the gas absorbs per metre of the beam at each level: W/m³ for an energy flux. */
export function fillAbsorbed(
  flux: Float64Array,
  crossSection: ByAbsorber,
  density: ByAbsorber,
  column: ByAbsorber,
  absorbed: Float64Array,
): void {
  const { O, O2, N2 } = crossSection;
  for (let level = 0; level < absorbed.length; level++) {
    const columnO = column.O[level];
    const columnO2 = column.O2[level];
    const columnN2 = column.N2[level];
    let perO = 0;
    let perO2 = 0;
    let perN2 = 0;
    for (let bin = 0; bin < flux.length; bin++) {
      const depth = O[bin] * columnO + O2[bin] * columnO2 + N2[bin] * columnN2;
      if (depth >= OPAQUE) continue;
      const remaining = flux[bin] * transmission(depth);
      perO += O[bin] * remaining;
      perO2 += O2[bin] * remaining;
      perN2 += N2[bin] * remaining;
    }
    absorbed[level] = perO * density.O[level] + perO2 * density.O2[level] + perN2 * density.N2[level];
  }
}
