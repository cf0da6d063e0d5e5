import { molecularSpeedRatio } from '@thermosphere/drag';
import { degrees, EARTH_MU, kelvin, km, metresPerSecond, type Kelvin } from '@thermosphere/units';
import table from '../generated/sme.js';

/** SME as a flat plate in a stream of atomic oxygen (section 5.1.4). */
export const SME_PLATE = {
  speed: metresPerSecond(Math.sqrt(EARTH_MU / km(table.orbit.aKm))),
  angleOfAttack: degrees(20),
  wallTemperature: kelvin(300),
};

/** The thesis takes the rms speed, where the formulas need the most probable. */
export type ThermalSpeed = 'rms' | 'most-probable';

export const speedRatioAt = (temperature: Kelvin, thermalSpeed: ThermalSpeed): number =>
  molecularSpeedRatio({ speed: SME_PLATE.speed, temperature, thermalSpeed });

export const wallSpeedRatio = (thermalSpeed: ThermalSpeed): number =>
  speedRatioAt(SME_PLATE.wallTemperature, thermalSpeed);
