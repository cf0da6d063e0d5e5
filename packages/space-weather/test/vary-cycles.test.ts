import { dailySeries } from '@thermosphere/series';
import { addDays, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { largestDifference } from '../../../test/support/differences.js';
import {
  chainSpaceWeather,
  constantIndices,
  isoScenario,
  isVaried,
  referenceCycle,
  spaceWeatherFromSeries,
  varyCycles,
} from '../src/index.js';

const [epoch, until] = [utc('2025-01-01'), utc('2070-01-01')];
const every = (strength: number, extraMonths: number) => ({
  epoch,
  until,
  cycle: () => ({ strength, extraMonths }),
});
const steady = (kind: 'observed' | 'predicted', start: string, count: number, flux: number) =>
  spaceWeatherFromSeries({ f107: dailySeries(utc(start), new Float64Array(count).fill(flux)) }, { kind });
const chained = chainSpaceWeather(
  steady('observed', '2025-01-01', 365, 160),
  steady('predicted', '2026-01-01', 2000, 120),
  referenceCycle(),
);

describe('varied solar cycles', () => {
  it('are the nominal ones when nothing varies', () => {
    const same = varyCycles(chained, every(1, 0));
    expect(
      largestDifference(same.values('f107', epoch, until), chained.values('f107', epoch, until)),
    ).toBeLessThan(1e-9);
  });

  it('match a reference cycle that is built longer', () => {
    const built = referenceCycle({ cycles: Array(6).fill({ months: 140 }) });
    const varied = varyCycles(referenceCycle(), every(1, 16));
    // A cycle's ends are rounded to days, and the monthly table changes by under 2 sfu a day.
    expect(
      largestDifference(varied.values('s10', epoch, until), built.values('s10', epoch, until)),
    ).toBeLessThan(0.5);
  });

  it('scale the rise of predictions above the quiet Sun', () => {
    const quiet = referenceCycle().value('f107', utc('2019-12-15'));
    expect(varyCycles(chained, every(1.5, 0)).value('f107', utc('2027-01-01'))).toBeCloseTo(
      quiet + 1.5 * (120 - quiet),
      9,
    );
  });

  it('leave observations alone, and no day without a value', () => {
    const cycle = fc.record({
      strength: fc.double({ min: 0.1, max: 1.6, noNaN: true }),
      extraMonths: fc.double({ min: -60, max: 60, noNaN: true }),
    });
    fc.assert(
      fc.property(fc.array(cycle, { minLength: 5, maxLength: 5 }), (cycles) => {
        const varied = varyCycles(chained, { epoch, until, cycle: (number) => cycles.at(number % 5)! });
        const values = varied.values('f107', epoch, until);
        expect(values.subarray(0, 365).every((flux) => flux === 160)).toBe(true);
        expect(values.every((flux) => flux > 60 && flux < 400)).toBe(true);
        expect(varied.spans(['f107'], epoch, addDays(epoch, 364)).some(isVaried)).toBe(false);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('leave constants, the ISO scenarios and ap alone', () => {
    for (const weather of [constantIndices({ f107: 150, ap: 15 }), isoScenario('high')]) {
      expect(varyCycles(weather, every(1.5, 20)).value('f107', until)).toBe(weather.value('f107', until));
    }
    expect(varyCycles(referenceCycle(), every(1.5, 20)).value('ap', until)).toBe(12);
  });
});
