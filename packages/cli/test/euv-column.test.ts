import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch.js';
import { runCommand, runJson } from './run-command.js';

const scratch = scratchFolder();

const plugin = scratch.write(
  'physics.ts',
  `import { ergFlux, spectrumFrom } from 'thermosphere';
   export const spectra = [{ name: 'flat', spectrum: ({ f107 }) => spectrumFrom(() => ergFlux(f107 / 1500)) }];
   export const processes = [{ name: 'waves', rate: () => 1e-10 }];`,
);

describe('euv', () => {
  it('takes indices in any unit, and says which it derived', async () => {
    const [inWatts] = (await runJson('euv --lyman-alpha 0.009 --xrays 1e-6')).spectra;
    const [inErg] = (await runJson('euv --lyman-alpha 9erg --xrays 1e-3erg')).spectra;
    expect(inWatts.bins).toHaveLength(39);
    expect(inWatts.derived).toEqual([]);
    expect(inErg.totalWPerM2).toBeCloseTo(inWatts.totalWPerM2, 12);
    expect((await runCommand('euv --f107 150')).stdout).toMatch(/Lyman-alpha is derived/);
  });

  it('sets models side by side, and draws them', async () => {
    const page = scratch.path('spectra.html');
    const { stdout } = await runCommand(
      `euv --model euvac,solar-minimum --f107 80 --format csv --plot ${page}`,
    );
    expect(stdout.split('\n')[0]).toBe('from_nm,to_nm,line,euvac_w_m2,solar-minimum_w_m2');
    expect(readFileSync(page, 'utf8')).toContain('solar-minimum');
  });

  it('looks up a date in the records', async () => {
    const rows = Array.from({ length: 28 }, (_, day) => `2014-02-${day + 1},${150 + day},10`);
    const file = scratch.write('indices.csv', ['date,f107,ap', ...rows].join('\n'));
    const { spectra, drivers } = await runJson(`euv --date 2014-02-11 --data ${file}`);
    expect(spectra[0].indices.f107).toBe(160);
    expect(drivers.map(({ source }: { source: string }) => source)).toContain('indices.csv');
  });

  it("uses a plugin's model", async () => {
    const [spectrum] = (await runJson(`euv --f107 150 --plugin ${plugin}`)).spectra;
    expect(spectrum.model).toBe('flat');
    expect(spectrum.totalWPerM2).toBeCloseTo(39e-4, 12);
  });
});

describe('column', () => {
  it("gives the thesis's two temperatures within 15 K", async () => {
    expect(Math.abs((await runJson('column --case minimum')).exosphericTemperatureK - 747)).toBeLessThan(15);
    const maximum = await runJson('column --case maximum --conduction thesis');
    expect(Math.abs(maximum.exosphericTemperatureK - 1358)).toBeLessThan(15);
    expect(maximum.heatingFactor).toBe(0.76);
  });

  it('is cooled by more CO2 or NO, and warmed without NO', async () => {
    const temperature = async (flags: string) =>
      (await runJson(`column --f107 200${flags}`)).exosphericTemperatureK;
    expect(await temperature(' --co2 2')).toBeLessThan(await temperature(''));
    expect(await temperature(' --nitric-oxide 2')).toBeLessThan(await temperature(''));
    expect(await temperature(' --without nitric-oxide-cooling')).toBeGreaterThan(await temperature(''));
  });

  it('prints every level of the grid that it is given', async () => {
    const { stdout } = await runCommand('column --case minimum --top 500km --spacing 4000m --format csv');
    const lines = stdout.trim().split('\n');
    expect(lines).toHaveLength(97);
    expect(lines[0]).toMatch(/^alt_km,t_k,density_kg_m3,.*joule_heating_w_m3/);
  });

  it("takes a scenario, with NRLMSISE-00's boundary", async () => {
    const result = await runJson('column --scenario moderate --date 2030-06-01 --boundary nrlmsise00');
    expect(result.drivers.map(({ kind }: { kind: string }) => kind)).toContain('scenario');
    expect(result.levels[0].t_k).not.toBe((await runJson('column --scenario moderate')).levels[0].t_k);
  });

  it("shows a plugin's process in the budget and the figure", async () => {
    const page = scratch.path('column.html');
    const result = await runJson(`column --f107 150 --plugin ${plugin} --plot ${page}`);
    expect(result.spectrum).toBe('flat');
    expect(result.heatBudget.processesWPerM2.waves).toBeCloseTo(1e-10 * 330e3, 12);
    expect(readFileSync(page, 'utf8')).toContain('"waves"');
  });
});

it.each([
  ['euv --f107 150 --model euvak', /Did you mean euvac/],
  ['euv --f107 150 --lyman-alpha 8', /erg/],
  ['euv --lyman-alpha 0.008', /cannot be driven without f107/],
  ['euv --f107 150 --date 2003-11-20', /--date cannot be used with --f107/],
  ['euv --model solar-minimum --f107 70', /measured spectrum/],
  ['column --case maximum --f107 150', /--f107 cannot be used with --case/],
  ['column --case maximum --spacing 1m', /spacing must be from/],
  ['column --case maximum --without joule', /Did you mean joule-heating/],
  ['column --f107 150 --boundary nrlmsise00', /needs --date/],
])('refuses %s', async (line, message) => {
  const { status, stderr } = await runCommand(line);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});
