import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeWithRecords, recordPath } from '../../../test/support/records.js';
import { scratchFolder } from '../../../test/support/scratch.js';
import { runCommand, runJson } from './run-command.js';

const { path, write } = scratchFolder();
const json = (line: string) => runJson(`indices ${line}`);

/** A 27-day rotation from 2001-01-01, with a jitter of under 0.5 sfu. */
const rotation = (day: number) => 150 + 30 * Math.sin((2 * Math.PI * day) / 27);
function fluxFile(name: string, days: number, burstDay = -1) {
  const rows = Array.from({ length: days }, (_, day) => {
    const flux = day === burstDay ? 700 : rotation(day) + 0.5 * Math.sin(day * day);
    return `${new Date(Date.UTC(2001, 0, 1 + day)).toISOString().slice(0, 10)},${flux}`;
  });
  return write(name, ['date,f107', ...rows].join('\n'));
}
const year = fluxFile('year.csv', 365);

describe('indices --forecast', () => {
  it('continues the record from its last day, and draws it', async () => {
    const { forecast } = await json(`--forecast 3 --data ${year} --plot ${path('forecast.html')}`);
    expect(forecast.map(({ date }: { date: string }) => date)).toEqual([
      '2002-01-01',
      '2002-01-02',
      '2002-01-03',
    ]);
    for (const [lead, { f107, f107_low, f107_high }] of forecast.entries()) {
      // Twice the jitter, where the rotation moves the flux by 7 sfu a day.
      expect(Math.abs(f107 - rotation(365 + lead))).toBeLessThan(1);
      expect(f107_low < f107 && f107 < f107_high).toBe(true);
    }
    expect(readFileSync(path('forecast.html'), 'utf8')).toContain('One standard deviation');
  });

  it('gives for a past date what a record that ended then gives', async () => {
    const then = await json(`--forecast 5 --data ${fluxFile('part.csv', 304)}`);
    expect((await json(`--forecast 5 --to 2001-10-31 --data ${year}`)).forecast).toEqual(then.forecast);
  });

  it('leaves a repaired burst out of a backtest, since its repair saw the next day', async () => {
    const { backtest } = await json(
      `--backtest --forecast 1 --from 2001-11-01 --to 2001-11-30 --data ${fluxFile('burst.csv', 365, 315)}`,
    );
    // The burst is neither predicted nor predicted from.
    expect(backtest).toMatchObject([{ index: 'f107', days_ahead: 1, count: 28 }]);
  });

  it.each([
    ['--forecast 3 --scenario low', /--scenario cannot be used with a forecast/],
    ['--forecast 500', /--forecast must be from 1 to 137/],
    [`--forecast 3 --to 2005-01-01 --data ${year}`, /observed only until 2001-12-31/],
    [`--forecast 3 --data ${write('ap.csv', 'date,ap\n2001-01-01,4')}`, /continues a record of F10.7/],
    [`--backtest --data ${year}`, /needs --from/],
    ['--from 2030-01-01 --storm-rule 2008', /without --storms/],
    [`--from 2001-03-01 --storms --data ${year}`, /Storms are found in Dst/],
  ])('refuses case %#', async (line, message) => {
    expect(await runCommand(`indices ${line}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('indices --storms and --derive', () => {
  it("finds ISO 14222's storm in a scenario", async () => {
    const { storms } = await json(
      '--from 2030-01-01 --to 2030-01-09 --scenario moderate --storm 2030-01-02 --storms',
    );
    expect(storms).toMatchObject([
      { onset_utc: '2030-01-02T04:00:00Z', minimum_utc: '2030-01-02T20:00:00Z', lowest_dst_nt: -422 },
    ]);
  });

  it('derives M10.7 only when asked', async () => {
    const line = `--from 2004-04-01 --data ${write('mg.csv', 'date,f107,ap,mgII\n2004-04-01,150,9,0.28')}`;
    expect((await json(line)).rows[0].m10).toBeUndefined();
    expect((await json(`${line} --derive`)).rows[0]).toMatchObject({
      m10: expect.closeTo(189.236, 2),
      kind: 'derived+observed',
    });
  });
});

describeWithRecords("the backtest on CelesTrak's F10.7, which has radio bursts", () => {
  it.each(['--from 2001-01-20 --to 2001-07-15', '--from 2005-04-01 --to 2005-09-30'])(
    'beats persistence for %s',
    async (dates) => {
      const { backtest } = await json(`--backtest ${dates} --data ${recordPath('celestrak', 'SW-All.txt')}`);
      expect(backtest).toHaveLength(3);
      for (const row of backtest) expect(row.error_percent).toBeLessThan(row.persistence_error_percent);
    },
  );
});
