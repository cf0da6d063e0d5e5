import { readFileSync } from 'node:fs';
import { utc } from '@thermosphere/units';
import { expect, it } from 'vitest';
import { describeWithRecords, recordPath } from '../../../test/support/records.js';
import {
  chainSpaceWeather,
  readNetcdfSpaceWeather,
  readSpaceWeather,
  type IndexName,
  type SpaceWeather,
} from '../src/index.js';

const loaded = new Map<string, SpaceWeather>();
function record(name: string) {
  if (!loaded.has(name))
    loaded.set(name, readSpaceWeather(readFileSync(recordPath(name)), { name, bursts: 'keep' }));
  return loaded.get(name)!;
}
const countOf = (values: Float64Array) => values.filter(Number.isFinite).length;

describeWithRecords('the real records', () => {
  // Single values, as each publisher gives them.
  it.each<[string, IndexName, string, number]>([
    ...['celestrak/SW-All.txt', 'celestrak/SW-All.csv'].flatMap(
      (name): [string, IndexName, string, number][] => [
        [name, 'ap', '1989-03-13', 246],
        [name, 'ap', '2003-10-29', 204],
        [name, 'ap', '2024-05-11', 271],
        [name, 'ap3h', '2003-10-29T06:00', 400],
        [name, 'f107', '2011-03-07', 938.6],
        [name, 'f107a', '2003-10-29', 146.8],
        [name, 'f107', '2030-01-20', 76.8],
      ],
    ),
    ['jb2008/2023-07/SOLFSMY.TXT', 's10', '2023-100', 116.2],
    ['jb2008/2026-02/SOLFSMY.TXT', 's10', '2023-100', 138.8],
    ['jb2008/2023-07/DTCFILE.TXT', 'dtc', '2003-11-20T20:00', 564],
    ['jb2008/2026-02/DTCFILE.TXT', 'dtc', '2003-11-20T20:00', 564],
    ['jb2008/2023-07/DSTFILE.TXT', 'dst', '2003-11-20T21:00', -422],
    ['jb2008/2023-07/SOLRESAP.TXT', 'ap3h', '2003-11-20T21:00', 207],
    ['formats/dst2405.for.request', 'dst', '2024-05-11T02:00', -406],
    ['formats/Kp_ap_Ap_SN_F107_since_2024.txt', 'f107', '2024-01-01', 135.7],
    ['formats/Kp_ap_Ap_SN_F107_nowcast.txt', 'ap3h', '2024-02-13T15:00', 12],
    ['formats/fluxtable.txt', 'f107', '2011-03-07', 938.6],
    ['formats/fluxtable.txt', 'f107Adjusted', '2015-01-01', 132.9],
    ['formats/jan2026f10-prd.txt', 'f107', '2030-01-20', 74.2],
    ['formats/Oct2010F10.txt', 'ap', '2030-01-20', 12.2],
    ['formats/predicted-solar-cycle.json', 'f107', '2023-05-20', 156.3],
    ['solar/lyman_alpha_composite.csv', 'lymanAlpha', '1982-01-03', 0.00971123],
    ['solar/omni2_daily_12664.txt', 'f107Adjusted', '2003-11-03', 164.2],
    ['solar/GOME_MgII_composite_21Jan15.dat', 'mgII', '2015-01-21', 0.1589],
    ['solar/proxies_unadjustedx.dat', 'mgII', '2006-01-01', 0.268],
    ['solar/dsd/1995_DSD.txt', 'xrayBackground', '1995-01-03', 1e-7],
    ['solar/dsd/2003_DSD.txt', 'xrayBackground', '2003-10-29', 3.3e-6],
  ])('%s has %s on %s of %s', (name, index, date, value) =>
    expect(record(name).value(index, utc(date))).toBe(value),
  );

  it('reads the same Lyman-alpha from netCDF as from its export of seven digits', async () => {
    const { start, values } = (
      await readNetcdfSpaceWeather(readFileSync(recordPath('solar/lyman_alpha_composite.nc')))
    ).daily('lymanAlpha');
    const exported = record('solar/lyman_alpha_composite.csv').daily('lymanAlpha').values;
    expect([start, countOf(values)]).toEqual([utc('1947-02-14'), 28_580]);
    expect(values.every((value, i) => Math.abs(value / exported[i] - 1) < 1e-6)).toBe(true);
  });

  it('reads every year of Daily Solar Data', () => {
    const years = chainSpaceWeather(
      ...Array.from({ length: 21 }, (_, i) => record(`solar/dsd/${1995 + i}_DSD.txt`)),
    );
    expect(countOf(years.daily('f107').values)).toBe(7670);
    expect(countOf(years.daily('xrayBackground', utc('1997-01-01'), utc('2006-12-31')).values)).toBe(3505);
  });

  it("turns OMNIWeb's adjusted flux into CelesTrak's observed one", () => {
    // Both are rounded to 0.1 sfu.
    const day = utc('2003-11-03');
    expect(Math.abs(record('solar/omni2_daily_12664.txt').value('f107', day) - 166.9)).toBeLessThan(0.1);
  });

  it('refuses the days on which S10.7 is 0', () => {
    expect(() => record('jb2008/2023-07/SOLFSMY.TXT').value('s10', utc('1998-08-01'))).toThrow(/fill values/);
  });

  it('replaces the three great radio bursts, and leaves the real peak of October 2003', () => {
    const weather = readSpaceWeather(readFileSync(recordPath('celestrak/SW-All.txt')));
    for (const date of ['2011-03-07', '2005-09-09', '2003-11-04'])
      expect(weather.value('f107', utc(date))).toBeLessThan(170);
    expect(weather.value('f107', utc('2003-10-29'))).toBe(291.7);
  });
});
