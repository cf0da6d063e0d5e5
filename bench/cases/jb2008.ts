import { jb2008 } from '@thermosphere/atmosphere';
import { referenceCycle } from '@thermosphere/space-weather';
import { degrees, km, utc, years, after } from '@thermosphere/units';
import type { BenchCase } from '../measure.js';

/** Multiples of an irrational number fall evenly from 0 to 1, and never repeat. */
const scatter = (call: number, step: number): number => call * step - Math.floor(call * step);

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
      point.time = after(start, years(11 * scatter(call, Math.SQRT2)));
      point.latitude = degrees(180 * scatter(call, Math.E) - 90);
      point.longitude = degrees(360 * scatter(call, Math.LN10));
      point.altitude = km(150 + 750 * scatter(call, Math.LOG2E));
      return model.density(point);
    };
  },
};
