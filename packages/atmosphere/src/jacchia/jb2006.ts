import { heatingFromAp, jb2006Inputs, type SpaceWeather } from '@thermosphere/space-weather';
import type { Air, Atmosphere } from '../atmosphere.js';
import { jacchiaRange, requireIndices, requireSunRelative, type SunRelativePoint } from './family.js';
import { jacchiaBowmanAir, jacchiaBowmanAtmosphere, type JacchiaBowman } from './jacchia-bowman.js';
import type { Jb2008Inputs } from './jb2008.js';
import { semiannual2006 } from './semiannual.js';

/** JB2006's indices, already lagged: JB2008's without Y10.7, and with the 3-hour ap in place of dTc. */
export type Jb2006Inputs = Omit<Jb2008Inputs, 'y10' | 'y10a' | 'dtc'> & { readonly ap: number };

const JB2006: JacchiaBowman<Jb2006Inputs> = {
  range: jacchiaRange('jb2006'),
  nightTemperature: ({ f107, f107a, s10, s10a, m10, m10a }) =>
    379 + 3.353 * f107a + 0.358 * (f107 - f107a) + 2.094 * (s10 - s10a) + 0.343 * (m10 - m10a),
  stormHeating: ({ ap }) => heatingFromAp(ap),
  semiannual: semiannual2006,
  reportsCorrection: true,
};

/** JB2006 from the inputs of the authors' program: a point placed against the Sun, and indices already lagged. */
export function jb2006Air(point: SunRelativePoint, inputs: Jb2006Inputs): Air {
  return jacchiaBowmanAir(
    JB2006,
    requireSunRelative(JB2006.range, point),
    requireIndices(inputs, ['f107', 'f107a', 's10', 's10a', 'm10', 'm10a', 'ap']),
  );
}

/** JB2006, revision A (Bowman et al. 2006), from 90 to 2500 km. It needs F10.7, S10.7, M10.7 and ap. */
export function jb2006(weather: SpaceWeather): Required<Atmosphere> {
  return jacchiaBowmanAtmosphere(JB2006, jb2006Inputs(weather));
}
