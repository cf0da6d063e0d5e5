import { ATOMIC_MASS, BOLTZMANN } from '@thermosphere/units';
import type { GasMixture } from './flow.js';

/** The Langmuir constant for oxygen, m³/K, fitted to spheres below 500 km by Pilinski et al. (2010). */
const LANGMUIR_CONSTANT = 7.5e-17;
/** Goodman's (1967) coefficient for a clean surface, averaged over the angles of a sphere. */
const GOODMAN_COEFFICIENT = 2.4;
/** The assumed mass of a surface atom, kg. */
const SURFACE_ATOM_MASS = 65 * ATOMIC_MASS;

/** The energy accommodation of a surface under adsorbed atomic oxygen, never below that of a clean one. */
export function oxygenAccommodation({ composition, temperature }: GasMixture, molecularMass: number): number {
  const adsorption = LANGMUIR_CONSTANT * (composition.O ?? 0) * temperature;
  const massRatio = molecularMass / SURFACE_ATOM_MASS;
  const clean = (GOODMAN_COEFFICIENT * massRatio) / (1 + massRatio) ** 2;
  return Math.max(adsorption / (1 + adsorption), clean);
}

/**
 * The most probable speed of re-emitted molecules over the speed of the flow. A molecule arrives with
 * m v² / 2, and a stream that leaves a wall at temperature T carries 2kT (Koppenwallner 2009).
 */
export function reboundRatio(accommodation: number, wallTemperature: number, kineticEnergy: number): number {
  const wallEnergy = 2 * BOLTZMANN * wallTemperature;
  return Math.sqrt(0.5 * (1 + accommodation * (wallEnergy / kineticEnergy - 1)));
}
