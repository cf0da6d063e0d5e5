import { describe, expect, it } from 'vitest';
import { runCommand, runJson } from './run-command.js';

const points = async (flags: string) => (await runJson(`cd ${flags}`)).points;
const json = async (flags: string) => (await points(flags))[0];

describe('thermosphere cd', () => {
  it("gives the thesis's plate, corrected and as printed", async () => {
    // Table 5.3 prints 0.703 for this case.
    expect((await json('--angle 20 --temperature 1000K')).cd_diffuse).toBeCloseTo(0.703, 2);
    const printed = await json('--angle 20 --speed-ratio 5 --as-printed');
    expect([printed.cd_diffuse, printed.cd_specular]).toEqual([
      expect.closeTo(0.736, 3),
      expect.closeTo(0.187, 3),
    ]);
  });

  it('gives a shape in one gas, on its cross-section', async () => {
    const { cd, area_m2 } = await json('--shape plate --size 2m,50cm --attitude 1,0,0');
    expect([area_m2, cd]).toEqual([1, expect.closeTo((await json('--angle 90')).cd_diffuse, 12)]);
  });

  it.each(['30x20x10cm', '30,20,10cm', '30cm×20×10', '0.3m,20,10cm', '0.3,0.2,1e-1'])(
    'reads a size of %s',
    async (size) => {
      // By Cauchy's theorem, the mean cross-section of a convex body is a quarter of its surface.
      expect((await json(`--shape box --size ${size}`)).area_m2).toBeCloseTo(0.055, 6);
    },
  );

  it("follows a model's air up a profile, and names the model", async () => {
    const {
      model,
      points: [low, high],
    } = await runJson('cd --shape sphere --size 48cm --alt 200,800 --f107 150 --ap 15');
    expect([model, low.alt_km, high.alt_km]).toEqual(['nrlmsise00', 200, 800]);
    expect(high.cd).toBeGreaterThan(low.cd + 0.3);
  });

  it.each([
    ['--shape box --size 1', /length,width,height/],
    ['--shape spere --size 1', /Did you mean sphere/],
    ['--alt 400', /without --shape/],
    ['--speed 7600', /--speed must be/],
    ['--shape sphere --size 1 --angle 20', /--angle cannot be used/],
  ])('refuses %s', async (flags, message) => {
    expect(await runCommand(`cd ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
