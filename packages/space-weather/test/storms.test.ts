import { CoverageError, isoTime, utc } from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWithRecords } from '../../../test/support/records.js';
import tableB5 from '../src/generated/storm.js';
import { constantIndices, findStorms, readSpaceWeather, stormHeating } from '../src/index.js';
import { dtcFromDst } from '../src/storms/heating.js';
import { findLandmarks } from '../src/storms/landmarks.js';
import { dstAndAp, dtcAgreement, release } from './published-indices.js';

const NOVEMBER_20 = utc('2003-11-20');
const STORM_DAYS = { from: NOVEMBER_20, to: utc('2003-11-21') };

/** Table B.5 as a user's file. Its first five dTc, 85 and 38 K, are those of ap 15 and 5 on the evening before. */
function tableAsWeather(hours = 48) {
  const evening = [15, 15, 15, 5, 5, 5].map((ap, i) => [i - 6, ap, '']);
  const rows = [
    [-7, 15, ''],
    ...evening,
    ...tableB5.hour.slice(0, hours).map((hour) => [hour, tableB5.ap[hour], tableB5.dst_nt[hour]]),
  ];
  const lines = rows.map(([hour, ...values]) =>
    [new Date(NOVEMBER_20 + +hour * 3_600_000).toISOString(), ...values].join(),
  );
  return readSpaceWeather(['time,ap3h,dst', ...lines].join('\n'));
}

describe('the storm of ISO 14222, Table B.5', () => {
  it('is reproduced in all 48 hours by the 2008 rule', () => {
    const { start, dtc } = stormHeating(tableAsWeather(), { ...STORM_DAYS, rule: '2008' });
    expect(start).toBe(NOVEMBER_20);
    expect([...dtc]).toEqual(tableB5.dtc_k);
  });

  it('returns to quiet values by the current rule, where the table falls to zero', () => {
    const { dtc } = stormHeating(tableAsWeather(), STORM_DAYS);
    expect([...dtc.subarray(0, 44)]).toEqual(tableB5.dtc_k.slice(0, 44));
    expect(Math.min(...dtc.subarray(44))).toBeGreaterThan(0);
  });

  it('is one storm, provisional because the table stops before its end', () => {
    const [storm, ...others] = findStorms(tableAsWeather(), STORM_DAYS);
    expect(others).toEqual([]);
    expect([storm.onset, storm.minimum, storm.slopeChange].map(isoTime)).toEqual([
      '2003-11-20T04:00:00Z',
      '2003-11-20T20:00:00Z',
      '2003-11-21T12:00:00Z',
    ]);
    expect(storm).toMatchObject({
      lowestDst: -422,
      peakDtc: Math.max(...tableB5.dtc_k),
      isProvisional: true,
    });
  });

  it('is found from its second day alone', () => {
    expect(findStorms(tableAsWeather(), { from: STORM_DAYS.to, to: STORM_DAYS.to })).toEqual(
      findStorms(tableAsWeather(), STORM_DAYS),
    );
  });
});

describe('storms in made-up Dst', () => {
  const calm = (hours: number) => Array<number>(hours).fill(-5);
  const landmarks = (...dst: number[]) =>
    findLandmarks(Float64Array.from([...calm(12), ...dst, ...calm(24)]));

  it('needs Dst to reach −75 nT', () => {
    expect(landmarks(-40, -74, -40)).toEqual([]);
    expect(landmarks(-40, -75, -40)).toMatchObject([{ onset: 11, minimum: 13 }]);
  });

  it('needs a fall of 50 nT', () => expect(findLandmarks(Float64Array.of(-35, -50, -80, -50))).toEqual([]));

  it('starts a second storm where a new fall interrupts the first', () => {
    const [first, second] = landmarks(-100, -250, -180, -110, -200, -260, -150, -60);
    expect(first).toMatchObject({ minimum: 13, end: 15, isInterrupted: true });
    expect(second).toMatchObject({ onset: 15, minimum: 17 });
  });

  it('names what is missing', () => {
    expect(() => findStorms(constantIndices({ f107: 150, ap: 15 }), STORM_DAYS)).toThrow(
      /none for 2003-11-20 to 2003-11-21.*DSTFILE/,
    );
    const onlyDst = readSpaceWeather('time,dst\n2003-11-20T00:00,-10\n2003-11-20T01:00,-100');
    expect(() => stormHeating(onlyDst, STORM_DAYS)).toThrow(CoverageError);
    expect(findStorms(onlyDst, STORM_DAYS)[0].peakDtc).toBeUndefined();
    expect(() => findStorms(onlyDst, { ...STORM_DAYS, rule: 'old' as '2008' })).toThrow(/current, 2008/);
  });

  it('keeps storms in order, and dTc at or above zero with the gaps of Dst, whatever Dst does', () => {
    const dst = fc.array(
      fc.oneof({ weight: 40, arbitrary: fc.integer({ min: -600, max: 80 }) }, fc.constant(NaN)),
      { size: 'large', maxLength: 200 },
    );
    fc.assert(
      fc.property(dst, fc.constantFrom('current', '2008'), (values, rule) => {
        const hourly = Float64Array.from([...calm(12), ...values, ...calm(3)]);
        const hours = findLandmarks(hourly).flatMap(({ onset, minimum, slopeChange, end }) => [
          onset,
          minimum,
          slopeChange,
          end,
        ]);
        expect(hours).toEqual([...hours].sort((a, b) => a - b));
        const dtc = dtcFromDst(hourly, Array(100).fill(12), rule).subarray(7);
        expect([...dtc].map((value) => value >= 0)).toEqual([...hourly.subarray(7)].map(Number.isFinite));
      }),
      { seed: 2008, numRuns: 300 },
    );
  });
});

describeWithRecords('dTc against DTCFILE.TXT of 2023-07', () => {
  // The authors' own program of 2017 regenerates 99.85% of these hours.
  it('is equal in 99.8% of the hours of 1997-2019, on which the current rule was settled', () => {
    const { all } = dtcAgreement(utc('1997-01-02'), utc('2019-12-31'), 'current');
    expect(all.hours).toBe(201_576);
    expect(all.equal).toBeGreaterThanOrEqual(0.998);
  });

  it('is equal in every hour from 2020 on, which played no part in that', () => {
    const { all, storms } = dtcAgreement(utc('2020-01-01'), utc('2023-06-11'), 'current');
    expect(all.equal).toBe(1);
    expect(storms.hours).toBeGreaterThan(200);
  });

  it('gives Table B.5 by the 2008 rule and the file by the current one, from the real records', () => {
    expect([...stormHeating(dstAndAp(), { ...STORM_DAYS, rule: '2008' }).dtc]).toEqual(tableB5.dtc_k);
    expect(stormHeating(dstAndAp(), STORM_DAYS).dtc).toEqual(
      release('DTCFILE.TXT').values('dtc', NOVEMBER_20, utc('2003-11-21T23:00')),
    );
    expect(findStorms(dstAndAp(), STORM_DAYS)).toMatchObject([
      { end: utc('2003-11-22T04:00'), isProvisional: false },
    ]);
  });
});
