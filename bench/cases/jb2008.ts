import { jb2008 } from '@thermosphere/atmosphere';
import { referenceCycle } from '@thermosphere/space-weather';
import { degrees, km, utc, years, after } from '@thermosphere/units';
import { spread, type BenchCase } from '../measure.js';

export const jb2008Density: BenchCase = {
  key: 'jb2008',
  title: 'JB2008 density, 150-900 km',
  target: 2,
  prepare() {
    const model = jb2008(referenceCycle());
    const start = utc('2020-01-01');
    const point = { time: start, latitude: degrees(0), longitude: degrees(0), altitude: km(400) };
    return (call) => {
      // Every call falls on another day of a solar cycle, so all nine indices are looked up afresh.
      point.time = after(start, years(11 * spread(call, Math.SQRT2)));
      point.latitude = degrees(180 * spread(call, Math.E) - 90);
      point.longitude = degrees(360 * spread(call, Math.LN10));
      point.altitude = km(150 + 750 * spread(call, Math.LOG2E));
      return model.density(point);
    };
  },
};
