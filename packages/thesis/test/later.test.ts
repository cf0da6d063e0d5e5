import { referenceCycle } from '@thermosphere/space-weather';
import { InputError, kgPerCubicMetre, utc } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import { drawEntry } from '../src/catalogue.js';
import { readOrbitDensities, Study, thesisFigure, type ThesisRecords } from '../src/index.js';
import { LATER_FIGURES } from '../src/later/entries.js';
import { expectSound, expectWithinShare } from './support.js';

const drawAll = (records?: ThesisRecords) =>
  LATER_FIGURES.map((entry) => drawEntry(entry, new Study(records)));
const curvesOf = (number: string, panel: number, records?: ThesisRecords) =>
  thesisFigure(number, records).panels[panel].curves;

describe('the later papers, without records', () => {
  const figures = drawAll();

  it('are numbered in order, and each is drawn or says why not', () => {
    expect(figures.map(({ number }) => number)).toEqual(figures.map((_, index) => `L.${index + 1}`));
    figures.forEach(expectSound);
    expect(figures.filter(({ figure }) => figure).length).toBe(13);
    expect(() => thesisFigure('L.3')).toThrow('SOLFSMY.TXT');
  });

  it('never take a scenario for a record', () => {
    expect(drawAll({ weather: referenceCycle() })).toEqual(figures);
  });

  it('give the heating of ISO 14222, Table B.5, from its Dst', () => {
    const [printed, current, of2008] = curvesOf('L.7', 2).map(({ y }) => Array.from(y));
    // The hours before the onset need the ap of the day before, which is not printed.
    expect(of2008.slice(4)).toEqual(printed.slice(4));
    expect(current.slice(0, 44)).toEqual(of2008.slice(0, 44));
    expect(Math.min(...current.slice(44))).toBeGreaterThan(Math.max(...of2008.slice(44)));
  });

  it('give the oxygen and temperature of ISO 14222, Table A.1', () => {
    const at400Km = (panel: number) => {
      const [{ x, y }] = curvesOf('L.16', panel);
      return x[Array.from(y).indexOf(400)] as number;
    };
    // NRLMSISE-00 gives the table to 1% from 140 km up. The table does not say how it was sampled.
    expectWithinShare(at400Km(0), 696, 0.01);
    expectWithinShare(at400Km(1), 1.99e13, 0.01);
  });

  it('give Table A.7 with JB2006', () => {
    // 3% is how well JB2006 gives the table when it is sampled finely.
    for (const { x } of curvesOf('L.18', 3))
      for (const ratio of x as number[]) expectWithinShare(ratio, 1, 0.03);
  });
});

describe("CHAMP's densities", () => {
  const orbit = (time: string, density: number) => ({ time: utc(time), density: kgPerCubicMetre(density) });

  it('are read without the orbits that lack one', () => {
    const text = 'time,acc_effective,pod_raw\n2003-11-19 01:00:00,2e-12,1\n2003-11-19 02:30:00,,1\n';
    expect(readOrbitDensities(text)).toEqual([orbit('2003-11-19T01:00:00Z', 2e-12)]);
    expect(() => readOrbitDensities(text.replace('2e-12', '-1'))).toThrow(InputError);
  });

  it('are drawn over their mean on the day before the storm, if they have one', () => {
    const champ = [
      orbit('2003-11-19T03:00:00Z', 1e-12),
      orbit('2003-11-19T09:00:00Z', 3e-12),
      orbit('2003-11-20T20:00:00Z', 8e-12),
    ];
    expect(curvesOf('L.10', 1, { champ }).at(-1).y[2]).toBeCloseTo(4, 12);
    expect(curvesOf('L.10', 1, { champ: champ.slice(2) }).map(({ name }) => name)).not.toContain(
      'CHAMP, measured',
    );
  });
});
