import { nrlmsise00 } from '@thermosphere/atmosphere';
import { referenceCycle } from '@thermosphere/space-weather';
import { addDays, degrees, km, utc } from '@thermosphere/units';
import type { BenchCase } from '../measure.js';

const fraction = (value: number): number => value - Math.floor(value);

export const nrlmsise00Density: BenchCase = {
  key: 'nrlmsise00',
  title: 'NRLMSISE-00 density, 150-900 km',
  target: 4,
  prepare() {
    const model = nrlmsise00(referenceCycle());
    const start = utc('2020-01-01');
    const point = { time: start, latitude: degrees(0), longitude: degrees(0), altitude: km(0) };
    return (call) => {
      point.time = addDays(start, 3650 * fraction(call * 0.6180339887));
      point.latitude = degrees(180 * fraction(call * 0.7548776662) - 90);
      point.longitude = degrees(360 * fraction(call * 0.569840291) - 180);
      point.altitude = km(150 + 750 * fraction(call * 0.4142135624));
      return model.density(point);
    };
  },
};
