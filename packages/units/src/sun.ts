import { ASTRONOMICAL_UNIT } from './constants.js';
import { metres, radians, RADIANS_PER_DEGREE, type Metres, type Radians } from './quantities.js';
import { daysSinceJ2000, wrapAngle, type Instant } from './time.js';

/** Where the Sun stands, against the equator and equinox of date. */
export interface SunPosition {
  readonly rightAscension: Radians;
  readonly declination: Radians;
  readonly distance: Metres;
}

// Degrees a day, in single precision as JB2008's driver holds them. That moves the Sun by under an arcsecond,
// but the model's density by up to 1e-5.
const ANOMALY_RATE = Math.fround(0.9856003);
const LONGITUDE_RATE = Math.fround(0.9856474);

/** The Astronomical Almanac's low-precision Sun, good to 0.01° from 1950 to 2050. */
export const sunPosition = (time: Instant): SunPosition => ({ ...new Sun().moveTo(time) });

/** The same Sun for a hot loop, which overwrites one again and again. */
export class Sun implements SunPosition {
  rightAscension = radians(NaN);
  declination = radians(NaN);
  distance = metres(NaN);

  moveTo(time: Instant): this {
    const days = daysSinceJ2000(time);
    const anomaly = wrapAngle((357.528 + ANOMALY_RATE * days) * RADIANS_PER_DEGREE);
    const sinAnomaly = Math.sin(anomaly);
    const cosAnomaly = Math.cos(anomaly);
    // The Almanac's 0.020 sin 2g, as a product.
    const equationOfCentre = 1.915 * sinAnomaly + 0.04 * sinAnomaly * cosAnomaly;
    const longitude = wrapAngle((280.46 + LONGITUDE_RATE * days + equationOfCentre) * RADIANS_PER_DEGREE);
    const sinLongitude = Math.sin(longitude);
    const sinTwice = 2 * sinLongitude * Math.cos(longitude);
    const cosTwice = 1 - 2 * sinLongitude * sinLongitude;

    const tanHalfObliquity = Math.tan((23.439 - 4e-7 * days) * (RADIANS_PER_DEGREE / 2));
    const y = tanHalfObliquity * tanHalfObliquity;
    this.rightAscension = wrapAngle(longitude - y * sinTwice * (1 - y * cosTwice));
    this.declination = radians(Math.asin(((2 * tanHalfObliquity) / (1 + y)) * sinLongitude));
    this.distance = metres(
      ASTRONOMICAL_UNIT * (1.00028 - 0.01671 * cosAnomaly - 0.00028 * cosAnomaly * cosAnomaly),
    );
    return this;
  }
}
