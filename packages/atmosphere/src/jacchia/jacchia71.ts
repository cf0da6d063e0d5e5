// Jacchia 1971 (SAO Special Report 332), in the numerically integrated form of CIRA-72.
import { jacchiaInputs, type SpaceWeather } from '@thermosphere/space-weather';
import { inKm, TWO_PI } from '@thermosphere/units';
import type { Air, FullAtmosphere } from '../atmosphere.js';
import {
  AgainstSun,
  asAir,
  drivenAtmosphere,
  jacchiaRange,
  requireExospheric,
  requireIndices,
  requireSunRelative,
  type SunRelativePoint,
} from './family.js';
import { semiannual1971 } from './semiannual.js';
import { polynomial } from './polynomials.js';
import { massDensity, scaled, StaticProfile, type Edition } from './static-atmosphere.js';
import {
  diurnalFactor,
  heatingFromKp,
  heliumBulge,
  seasonalChange1971,
  yearFraction,
  type Bulge,
} from './variations.js';

/** The inputs of the CIRA-72 program. */
export interface Jacchia71Inputs extends SunRelativePoint {
  /** F10.7 of 1.71 days earlier, sfu. */
  readonly f107: number;
  /** Its centred mean, sfu. */
  readonly f107a: number;
  /** Kp of 6.7 hours earlier. */
  readonly kp: number;
}

const RANGE = jacchiaRange('jacchia71');
const MEAN_MASS = [28.82678, -7.40066e-2, -1.19407e-2, 4.51103e-4, -8.21895e-6, 1.07561e-5, -6.97444e-7];

const EDITION_1971: Edition = {
  inflectionTemperature: (exospheric) =>
    371.6678 + 0.0518806 * exospheric - 294.3503 * Math.exp(-0.00216222 * exospheric),
  baseDensity: 3.46e-6,
  mixingTop: 100,
  meanMass: (height) => polynomial(MEAN_MASS, height - 90),
  seaLevelFraction: { Ar: 0.0093432, He: 6.1471e-6 },
  hydrogenFollows: 'local',
};

const BULGE_1971: Bulge = { amplitude: 0.3, falloff: (x) => x ** 2.2 };
const HELIUM = { obliquity: 0.4091609, phase: Math.PI / 4, equatorial: 0.35355339 };

function airAt(point: SunRelativePoint, indices: Omit<Jacchia71Inputs, keyof SunRelativePoint>): Air {
  const { f107, f107a, kp } = requireIndices(indices, ['f107', 'f107a', 'kp']);
  const height = inKm(requireSunRelative(RANGE, point).altitude);
  const year = yearFraction(point.time);

  // High up, a storm heats the air. Low down, half of its effect is put straight into the density.
  const high = (1 + Math.tanh(0.04 * (height - 350))) / 2;
  const stormHeating = high * heatingFromKp(kp) + (1 - high) * (14 * kp + 0.02 * Math.exp(kp));
  const stormChange = (1 - high) * (0.012 * kp + 1.2e-5 * Math.exp(kp));

  const night = 379 + 3.24 * f107a + 1.3 * (f107 - f107a);
  const exospheric = requireExospheric(RANGE, night * diurnalFactor(BULGE_1971, point) + stormHeating);
  const profile = new StaticProfile(EDITION_1971, exospheric);

  const semiannual = semiannual1971.amplitude(point.altitude) * semiannual1971.pattern(point.time);
  const change = stormChange + semiannual + seasonalChange1971(point, TWO_PI * year);
  const gases = scaled(profile.gases(height), 10 ** change);
  gases.He *= 10 ** heliumBulge(HELIUM, point);
  return asAir({ density: massDensity(gases), temperature: profile.temperature(height), exospheric, gases });
}

/** Jacchia 1971 from the inputs of the CIRA-72 program, for those who prepare their own indices. */
export function jacchia71Air(inputs: Jacchia71Inputs): Air {
  return airAt(inputs, inputs);
}

/** Jacchia 1971 (CIRA-72), from 90 to 2500 km. It needs F10.7 and ap. */
export function jacchia71(weather: SpaceWeather): FullAtmosphere {
  const againstSun = new AgainstSun();
  return drivenAtmosphere(RANGE, jacchiaInputs(weather, 1971), (point, indices) =>
    airAt(againstSun.moveTo(point), indices),
  );
}
