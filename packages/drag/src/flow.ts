import {
  ALL_GASES,
  ATOMIC_MASS,
  BOLTZMANN,
  kelvin,
  requireOneOf,
  requirePositive,
  type Composition,
  type Gas,
  type Kelvin,
  type MetresPerSecond,
} from '@thermosphere/units';

/** As much of the air as a drag coefficient depends on. An atmosphere's `air` gives it. */
export interface GasMixture {
  readonly temperature: Kelvin;
  readonly composition: Composition;
}

/** Standard atomic weights (IUPAC), in u. */
const MOLECULAR_WEIGHT: Readonly<Record<Gas, number>> = {
  N2: 28.014,
  O2: 31.998,
  O: 15.999,
  N: 14.007,
  Ar: 39.948,
  He: 4.0026,
  H: 1.008,
  NO: 30.006,
  CO2: 44.009,
  anomalousO: 15.999,
};

/** The mass of one molecule, kg. */
export const molecularMass = (gas: Gas): number => MOLECULAR_WEIGHT[gas] * ATOMIC_MASS;

/** One gas, and how fast a spacecraft moves through it. */
export interface GasStream {
  readonly speed: MetresPerSecond;
  /** Atomic oxygen unless given. */
  readonly gas?: Gas;
}

/** What a speed ratio is made of. */
export interface SpeedRatioOptions extends GasStream {
  /** That of the gas; or that of the wall, for the wall's speed ratio. */
  readonly temperature: Kelvin;
  /** The drag formulas need the most probable speed √(2kT/m), the default. The thesis takes √(3kT/m). */
  readonly thermalSpeed?: 'most-probable' | 'rms';
}

/** Twice the kinetic energy of a molecule at the spacecraft's speed, J. */
function massTimesSpeedSquared({ speed, gas = 'O' }: GasStream): number {
  return molecularMass(requireOneOf('gas', gas, ALL_GASES)) * requirePositive('speed', speed) ** 2;
}

/** The spacecraft's speed over the thermal speed of the gas (Tobiska 1988, eqs. 5.8, 5.9 and 5.12). */
export function molecularSpeedRatio(options: SpeedRatioOptions): number {
  const { temperature, thermalSpeed = 'most-probable' } = options;
  const factor = requireOneOf('thermal speed', thermalSpeed, ['most-probable', 'rms']) === 'rms' ? 3 : 2;
  const thermalEnergy = factor * BOLTZMANN * requirePositive('temperature', temperature);
  return Math.sqrt(massTimesSpeedSquared(options) / thermalEnergy);
}

/** The kinetic temperature m v² / 3k of molecules that strike a spacecraft: about 37,000 K in low orbit. */
export const impactTemperature = (stream: GasStream): Kelvin =>
  kelvin(massTimesSpeedSquared(stream) / (3 * BOLTZMANN));
