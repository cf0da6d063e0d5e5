import { gridded } from '@thermosphere/atmosphere';
import { ATOMIC_MASS, metres, type Metres } from '@thermosphere/units';
import type { NdArray } from 'ndarray';
import { fillSlantColumns } from './beam.js';
import { requireSolved, type Column } from './column.js';
import { MASS_NUMBER } from './composition.js';
import { settingsOf } from './settings.js';
import {
  ABSORBERS,
  profilesByAbsorber,
  SCHUMANN_RUNGE_CROSS_SECTIONS,
  schumannRungePhotons,
  type Absorber,
  type ByAbsorber,
} from './sunlight.js';

/** Where a column absorbs each wavelength. Each grid is level × bin, with the bins of `spectralBins`. */
export interface Absorption {
  /** Along the path to the Sun (Tobiska 1988, eq. 3.3). Infinite at night. */
  readonly opticalDepth: NdArray<Float64Array>;
  /** What is left of the sunlight, W/m² (eq. 3.2). */
  readonly energyFlux: NdArray<Float64Array>;
  /** The power that the gas absorbs, W/m³. */
  readonly absorbed: NdArray<Float64Array>;
  /** The EUV heating, W/m³, with the heating factor (eq. 4.6). */
  readonly heating: NdArray<Float64Array>;
  /** Each gas's heating per unit of its own mass, W/kg, without the heating factor (eq. 3.1). */
  readonly heatingPerMass: Readonly<Record<Absorber, NdArray<Float64Array>>>;
  /** For each bin, the altitude at which the optical depth is 1, or `null` if that is outside the column. */
  readonly unitDepthAltitude: readonly (Metres | null)[];
  /** At each level, the rate at which the Schumann-Runge continuum splits O₂, 1/s (eq. 4.16). */
  readonly dissociationRate: Float64Array;
}

function unitDepthAltitude(
  altitude: Float64Array,
  opticalDepth: NdArray<Float64Array>,
  bin: number,
): Metres | null {
  const above = altitude.findIndex((_, level) => opticalDepth.get(level, bin) < 1);
  if (above < 1) return null;
  const [thick, thin] = [opticalDepth.get(above - 1, bin), opticalDepth.get(above, bin)];
  // Optical depth falls exponentially with height.
  return metres(
    altitude[above - 1] +
      ((altitude[above] - altitude[above - 1]) * Math.log(thick)) / Math.log(thick / thin),
  );
}

/** The absorption of sunlight in a column, by height and wavelength. */
export function columnAbsorption(column: Column): Absorption {
  const { altitude, density, heatingEfficiency, heatingFactor } = requireSolved(column);
  const { airMass, crossSections } = settingsOf(column.options);
  const incident = column.options.spectrum.energyFlux;
  const slantColumns = profilesByAbsorber(altitude.length);
  fillSlantColumns(column, airMass ?? 1, slantColumns);

  const overGases = (section: ByAbsorber, amount: ByAbsorber, level: number, bin: number): number =>
    ABSORBERS.reduce((sum, gas) => sum + section[gas][bin] * amount[gas][level], 0);
  const depth = (section: ByAbsorber, level: number, bin: number): number =>
    airMass === undefined ? Infinity : overGases(section, slantColumns, level, bin);
  const byLevelAndBin = (value: (level: number, bin: number) => number): NdArray<Float64Array> =>
    gridded(altitude.length, incident.length, value);

  const opticalDepth = byLevelAndBin((level, bin) => depth(crossSections, level, bin));
  const energyFlux = byLevelAndBin((level, bin) => incident[bin] * Math.exp(-opticalDepth.get(level, bin)));
  const absorbed = byLevelAndBin(
    (level, bin) => overGases(crossSections, density, level, bin) * energyFlux.get(level, bin),
  );
  const perMass = (gas: Absorber): NdArray<Float64Array> =>
    byLevelAndBin(
      (level, bin) =>
        (crossSections[gas][bin] * energyFlux.get(level, bin) * heatingEfficiency[level]) /
        (MASS_NUMBER[gas] * ATOMIC_MASS),
    );
  const continuum = SCHUMANN_RUNGE_CROSS_SECTIONS;
  const photons = schumannRungePhotons(column.activity);
  return {
    opticalDepth,
    energyFlux,
    absorbed,
    heating: byLevelAndBin(
      (level, bin) => heatingFactor * heatingEfficiency[level] * absorbed.get(level, bin),
    ),
    heatingPerMass: { O: perMass('O'), O2: perMass('O2'), N2: perMass('N2') },
    unitDepthAltitude: Array.from(incident, (_, bin) => unitDepthAltitude(altitude, opticalDepth, bin)),
    dissociationRate: altitude.map((_, level) =>
      photons.reduce(
        (sum, flux, bin) => sum + continuum.O2[bin] * flux * Math.exp(-depth(continuum, level, bin)),
        0,
      ),
    ),
  };
}
