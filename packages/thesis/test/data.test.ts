import { findGaps, sliceSeries, valueOn } from '@thermosphere/series';
import { addDays, isoDate, utc } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import table from '../src/generated/goes-xrays.js';
import { goesXrays } from '../src/index.js';

const rowOn = (date: string) => Object.values(table).map((column) => column[table.date.indexOf(date)]);
const usableDays = (values: Float64Array) => values.filter(Number.isFinite).length;

describe('Appendix B', () => {
  it('holds every day from January 1980 to May 1983', () => {
    expect(table.date).toEqual(
      Array.from({ length: 1247 }, (_, day) => isoDate(addDays(utc('1980-01-01'), day))),
    );
  });

  it('holds every column, as Tables B.1 and B.41 print them', () => {
    expect(rowOn('1980-01-01')).toEqual(['1980-01-01', 5.849e-8, 1.816e-6, 27904, 27988, 1.298e-8, 1.273e-6]);
    expect(rowOn('1983-05-19')).toEqual(['1983-05-19', 1.287e-8, 9.715e-7, 13234, 13237, 1.163e-8, 8.743e-7]);
  });

  it('never counts more than a sample every three seconds', () => {
    expect(Math.max(...table.short_count, ...table.long_count)).toBeLessThanOrEqual(28_800);
  });

  it('has gaps, not zeros, on days without data or with one stray sample', () => {
    const { background, mean } = goesXrays();
    expect(valueOn(background, utc('1980-01-27'))).toBeUndefined();
    expect(valueOn(mean, utc('1980-02-17'))).toBeUndefined();
    expect(usableDays(background.values)).toBe(1193);
    const untilLastValue = sliceSeries(background, utc('1980-01-01'), utc('1983-05-19'));
    expect(Math.max(...findGaps(untilLastValue).map(({ days }) => days))).toBe(9);
  });
});
