import { loadThesisRecords } from '@thermosphere/node';
import { laterReport, thesisFigure, type ThesisRecords } from '@thermosphere/thesis';
import { beforeAll, expect, it } from 'vitest';
import { describeWithRecords, RECORDS } from './support/records.js';

describeWithRecords('the later papers, with the records', () => {
  let records: ThesisRecords;
  beforeAll(async () => {
    records = await loadThesisRecords({ paths: [RECORDS] });
  });
  const curvesOf = (number: string, panel: number) => thesisFigure(number, records).panels[panel].curves;

  it('are all drawn', () => {
    const blocks = laterReport(records, 'index.html').sections.flatMap(({ blocks }) => blocks);
    expect(blocks.filter((block) => block.kind === 'figure' && !block.figure)).toEqual([]);
  });

  it('give all 48 hours of ISO 14222, Table B.5, from the observed Dst', () => {
    const [printed, , of2008] = curvesOf('L.7', 2).map(({ y }) => Array.from(y));
    expect(of2008.slice(24, 72)).toEqual(printed);
  });

  it("show JB2008 nearest to the rise that CHAMP measured, as the model's authors found", () => {
    const [jb2008, jb2006, msis, champ] = curvesOf('L.10', 1).map(({ y }) => Math.max(...Array.from(y)));
    for (const other of [jb2006, msis])
      expect(Math.abs(jb2008 - champ)).toBeLessThan(Math.abs(other - champ));
  });
});
