// Physical constants are those of the 2019 SI and CODATA 2018. An empirical model keeps its own.
import type { Metres } from './quantities.js';

/** Boltzmann's constant, J/K. */
export const BOLTZMANN = 1.380649e-23;
/** Planck's constant, J s. */
export const PLANCK = 6.62607015e-34;
/** The speed of light, m/s. */
export const SPEED_OF_LIGHT = 299_792_458;
/** The unified atomic mass unit, kg. */
export const ATOMIC_MASS = 1.6605390666e-27;
/** The electronvolt, J. */
export const ELECTRONVOLT = 1.602176634e-19;
/** The astronomical unit, m (IAU 2012). */
export const ASTRONOMICAL_UNIT = 149_597_870_700;

/** The Earth's gravitational parameter, m³/s² (WGS 84). */
export const EARTH_MU = 3.986004418e14;
/** The Earth's equatorial radius (WGS 84). */
export const EARTH_RADIUS = 6_378_137 as Metres;
/** A distance from the Earth's centre below this, m, is underground at any latitude: it is a height, or in km. */
export const LEAST_ORBIT_RADIUS = 0.99 * EARTH_RADIUS;
/** The Earth's flattening (WGS 84). */
export const EARTH_FLATTENING = 1 / 298.257223563;
/** The Earth's rate of rotation against the mean equinox, rad/s. */
export const EARTH_ROTATION_RATE = (360.98564736629 * Math.PI) / 180 / 86_400;

/** A full turn, rad. */
export const TWO_PI = 2 * Math.PI;
