import {
  alignSeries,
  fitLine,
  mapSeries,
  mean,
  rootMeanSquare,
  runningMean,
  sliceSeries,
} from '@thermosphere/series';
import {
  addDays,
  after,
  hours,
  nanometres,
  photonsPerSquareCm,
  utc,
  wattsPerSquareMetre,
  type Instant,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWithRecords } from '../../../test/support/records.js';
import {
  adjustedTo1Au,
  chainSpaceWeather,
  dailyXrayBackground,
  deriveIndices,
  driverWarnings,
  f107FromSunspotNumber,
  hartleyIndex,
  integratedEuvFlux,
  jb2008Inputs,
  m10FromMgII,
  mgIIFromBremen,
  observedFrom1Au,
  readSpaceWeather,
  s10FromSem,
  schumannRungeIndex,
  xl10FromFluxes,
  y10FromFluxes,
} from '../src/index.js';
import {
  agreement,
  bremenMgII,
  celestrak,
  release,
  semAndLaspMgII,
  xraysAndLymanAlpha,
} from './published-indices.js';

const fluxes = (xrays: number, lymanAlphaPhotons: number, f107a: number) => ({
  xrayBackground: wattsPerSquareMetre(xrays),
  lymanAlpha: wattsPerSquareMetre(lymanAlphaPhotons / 6.115e13),
  f107a,
});

// Expected values are the printed equations worked out at round arguments.
describe('the ultraviolet indices', () => {
  it('give the sum of their two coefficients at the mean flux', () => {
    expect(s10FromSem(photonsPerSquareCm(1.9955e10), { version: '2006' })).toBeCloseTo(129.22, 9);
    expect(s10FromSem(photonsPerSquareCm(1.9955e10))).toBeCloseTo(115.61007, 9);
    expect(schumannRungeIndex(photonsPerSquareCm(2.1105e11))).toBeCloseTo(125.31, 9);
    expect(hartleyIndex(photonsPerSquareCm(3.1496e13))).toBeCloseTo(125.3, 9);
  });

  it('give M10.7 in both versions, with the floor and the drift of version 4.0', () => {
    expect(m10FromMgII(0.28, { version: '2006' })).toBeCloseTo(185.9868, 9);
    expect(m10FromMgII(0.28)).toBeCloseTo(189.236436, 9);
    expect(m10FromMgII(0.26)).toBe(60);
    expect(m10FromMgII(0.28, { driftAt: utc('1991-10-12') })).toBeCloseTo(189.236436 * 1.2890589, 9);
    expect(m10FromMgII(0.28, { driftAt: addDays(utc('1991-10-12T23:00'), 1000) })).toBeCloseTo(
      189.236436 * 1.205281665,
      9,
    );
    expect(() => m10FromMgII(0.28, { driftAt: utc('2020-01-01') })).toThrow(/holds only then/);
  });

  it('question a flux per cm², and a ratio on the other scale', () => {
    expect(() => s10FromSem(photonsPerSquareCm(2e10 / 1e4))).toThrow(/photonsPerSquareCm/);
    expect(() => m10FromMgII(0.16)).toThrow(/mgIIFromBremen/);
    expect(() => mgIIFromBremen(0.27)).toThrow(/near 0.16/);
  });
});

describe('Y10.7 and XL10.7', () => {
  const X10_OF_C1 = -42.5991 + 0.533669 * 400;
  const L10_OF_5E11 = -88.3926 + 167.9455 + 60.12025;

  it('is all X-rays where the 81-day flux equals the divisor, and half Lyman-alpha at half of it', () => {
    expect(y10FromFluxes(fluxes(1e-6, 5e11, 227))).toBeCloseTo(X10_OF_C1, 9);
    expect(y10FromFluxes(fluxes(1e-6, 5e11, 122.3), { divisor: 'printed' })).toBeCloseTo(X10_OF_C1, 9);
    expect(y10FromFluxes(fluxes(1e-6, 5e11, 113.5))).toBeCloseTo((X10_OF_C1 + L10_OF_5E11) / 2, 9);
    expect(y10FromFluxes(fluxes(1e-9, 5e11, 227))).toBe(40);
  });

  it('scales the 81-day flux by the weighted shares of solar maximum, in XL10.7', () => {
    expect(xl10FromFluxes(fluxes(1e-7, 3e11, 100), fluxes(1e-6, 6e11, 200))).toBeCloseTo(
      (0.5 * 0.75 + 0.5 * 0.5) * 100,
      9,
    );
  });

  it('questions Lyman-alpha in erg', () =>
    expect(() => y10FromFluxes(fluxes(1e-6, 5e14, 150))).toThrow(/ergFlux/));
});

describe('the X-ray background', () => {
  const background = (...bins: number[]) => {
    const times = Array.from({ length: 8 * bins.length }, (_, hour) => after(utc('1982-01-03'), hours(hour)));
    return [
      ...dailyXrayBackground(
        times,
        times.map((_, hour) => bins[hour >> 3]),
      ).values,
    ];
  };

  it('does not see a flare in any one bin', () =>
    expect(background(90, 2, 2, 2, 90, 2, 2, 2, 90)).toEqual([2, 2, 2]));
  it('interpolates the outer bins to noon', () => expect(background(1, 9, 4)).toEqual([2.5]));
  it('leaves out fill values', () =>
    expect(background(0, 3, 1, 1, -99_999, 3, NaN, 0, 1)).toEqual([3, 2, NaN]));
});

describe('the integral from 1 to 105 nm', () => {
  const bin = (from: number, to: number, flux: number) => ({
    from: nanometres(from),
    to: nanometres(to),
    energyFlux: wattsPerSquareMetre(flux),
  });

  it('takes the part of each bin that is inside, and the lines', () => {
    const flat = Array.from({ length: 20 }, (_, i) => bin(10 * i, 10 * i + 10, 1e-4));
    expect(integratedEuvFlux([...flat, bin(30.4, 30.4, 5e-4), bin(121.6, 121.6, 6e-3)])).toBeCloseTo(
      104 * 1e-5 + 5e-4,
      15,
    );
  });

  it('refuses wavelengths in the wrong unit or order', () => {
    expect(() => integratedEuvFlux([bin(10e9, 20e9, 1)])).toThrow(/nanometres/);
    expect(() => integratedEuvFlux([bin(20, 10, 1)])).toThrow(/Bin 1/);
  });
});

describe('F10.7', () => {
  it('follows ISO 14222, eq. B.2, from a sunspot number', () => {
    expect(f107FromSunspotNumber(0)).toBe(63.7);
    expect(f107FromSunspotNumber(100, { scale: 'original' })).toBeCloseTo(145.4, 9);
  });

  it('is adjusted by the square of the distance: 1 ∓ e at perihelion and aphelion', () => {
    expect(adjustedTo1Au(1, utc('2000-01-03'))).toBeCloseTo((1 - 0.0167) ** 2, 4);
    expect(adjustedTo1Au(1, utc('2000-07-04'))).toBeCloseTo((1 + 0.0167) ** 2, 4);
  });

  it('goes to 1 AU and back', () => {
    fc.assert(
      fc.property(fc.integer({ min: 60, max: 400 }), fc.integer({ min: -1e12, max: 3e12 }), (flux, time) => {
        expect(observedFrom1Au(adjustedTo1Au(flux, time as Instant), time as Instant)).toBeCloseTo(flux, 10);
      }),
      { seed: 1947 },
    );
  });
});

describe('deriveIndices', () => {
  const days = Array.from({ length: 20 }, (_, i) => `2004-04-${i + 1},227,15,0.28,2e10,1e-6,0.008`);
  const measured = readSpaceWeather(['date,f107,ap,mgII,sem (photons/cm2/s),xray,lya', ...days].join('\n'));
  const time = utc('2004-04-10');

  it('gives JB2008 all that it needs, marked as derived and with the divisor named', () => {
    const inputs = jb2008Inputs(chainSpaceWeather(measured, deriveIndices(measured)));
    expect(inputs.at(time)).toMatchObject({
      m10: expect.closeTo(189.236, 2),
      y10a: expect.closeTo(170.869, 2),
      dtc: 85,
    });
    const spans = deriveIndices(measured).spans(['y10'], time, time);
    expect(spans).toMatchObject([
      { kind: 'derived', source: expect.stringContaining('inferred divisor of 227') },
    ]);
    expect(driverWarnings(spans)).toEqual([expect.stringMatching(/derived, not published/)]);
  });

  it('makes nothing up from F10.7', () => {
    const derived = deriveIndices(readSpaceWeather('date,f107,ap\n2004-04-10,150,15'));
    expect(
      (['s10', 'm10', 'y10', 'y10a', 'dtc'] as const).filter((index) => derived.has(index, time)),
    ).toEqual([]);
  });
});

describeWithRecords('derived indices against the published ones', () => {
  it('Y10.7 has r of 0.97 in 1997-2006 with the divisor inferred from those years, and less with the printed one', () => {
    const [inferred, printed] = (['inferred', 'printed'] as const).map((divisor) =>
      agreement(
        deriveIndices(xraysAndLymanAlpha(), { divisor }).daily('y10'),
        release().daily('y10'),
        [1997, 2006],
      ),
    );
    expect(inferred.days).toBeGreaterThanOrEqual(3500);
    expect(inferred.r).toBeGreaterThanOrEqual(0.97);
    expect(printed.r).toBeLessThan(inferred.r);
  });

  // The sample gives Mg II to three decimals, which are steps of 8 sfu. Later years agree less: see bench/accuracy/indices.ts.
  it.each(['s10', 'm10'] as const)('%s is within 8 sfu rms in 2006-2008', (index) => {
    expect(
      agreement(deriveIndices(semAndLaspMgII()).daily(index), release().daily(index), [2006, 2008]).rms,
    ).toBeLessThan(8);
  });

  it("Bremen's Mg II is rescaled by its regression against LASP's", () => {
    const [bremen, lasp] = alignSeries(bremenMgII().daily('mgII'), semAndLaspMgII().daily('mgII'));
    const { intercept, slope } = fitLine(bremen.values, lasp.values);
    for (const ratio of [0.15, 0.17]) expect(mgIIFromBremen(ratio)).toBeCloseTo(intercept + slope * ratio, 6);
  });

  it("F10.7 at 1 AU is CelesTrak's, to the rounding of the two values", () => {
    const [observed, adjusted] = (['f107', 'f107Adjusted'] as const).map((index) =>
      celestrak().daily(index, utc('1992-01-01'), utc('2020-01-01')),
    );
    const errors = mapSeries(
      observed,
      (flux, day) => adjustedTo1Au(flux, addDays(observed.start, day + 20 / 24)) - adjusted.values[day],
    );
    expect(rootMeanSquare(errors.values)).toBeLessThan(0.1);
  });

  it('the revised sunspot number gives the mean F10.7 of 1958-2020 within 5%, which it does not unscaled', () => {
    const smooth = (index: 'sunspotNumber' | 'f107Adjusted') =>
      sliceSeries(
        runningMean(celestrak().daily(index), { windowDays: 31 }),
        utc('1958-01-01'),
        utc('2020-01-01'),
      );
    const ratio = (scale: 'revised' | 'original') =>
      mean(mapSeries(smooth('sunspotNumber'), (count) => f107FromSunspotNumber(count, { scale })).values) /
      mean(smooth('f107Adjusted').values);
    expect(Math.abs(ratio('revised') - 1)).toBeLessThan(0.05);
    expect(ratio('original')).toBeGreaterThan(1.05);
  });
});
