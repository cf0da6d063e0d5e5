import { degrees, EARTH_MU, kelvin, km, metresPerSecond, squareMetresPerKg } from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import {
  cookCd,
  densityFromPeriodRate,
  diffusePlateCd,
  impactTemperature,
  molecularSpeedRatio,
  specularPlateCd,
} from '../src/index.js';

const speed = metresPerSecond(7600);
const angleOfAttack = degrees(20);
const wallTemperature = kelvin(300);

describe.each([
  { temperature: kelvin(1500), speedRatio: 5, printed: 0.707 },
  { temperature: kelvin(1000), speedRatio: 6, printed: 0.703 },
  { temperature: kelvin(700), speedRatio: 7.25, printed: 0.699 },
])('Table 5.3 of Tobiska (1988) at $temperature K', ({ temperature, speedRatio, printed }) => {
  it('has speed ratios, rounded to 2%, that come from the rms speed', () => {
    const computed = molecularSpeedRatio({ speed, temperature, thermalSpeed: 'rms' });
    expect(Math.abs(computed / speedRatio - 1)).toBeLessThan(0.025);
  });

  it('is met within 0.01 by the corrected wall term and the most probable speed', () => {
    const cd = diffusePlateCd({
      speedRatio: molecularSpeedRatio({ speed, temperature }),
      wallSpeedRatio: molecularSpeedRatio({ speed, temperature: wallTemperature }),
      angleOfAttack,
    });
    expect(Math.abs(cd - printed)).toBeLessThan(0.01);
  });

  it('lies about 0.03 below eq. 5.10 as printed', () => {
    const wallSpeedRatio = molecularSpeedRatio({ speed, temperature: wallTemperature, thermalSpeed: 'rms' });
    const excess =
      diffusePlateCd({ speedRatio, wallSpeedRatio, angleOfAttack, wallTerm: 'printed' }) - printed;
    expect(excess).toBeGreaterThan(0.025);
    expect(excess).toBeLessThan(0.035);
  });
});

describe('a flat plate', () => {
  it('has a specular Cd of 0.187 at S = 5 and 20°', () => {
    // Eq. 5.11 worked out to three decimals. The thesis prints no value for it.
    expect(specularPlateCd({ speedRatio: 5, angleOfAttack })).toBeCloseTo(0.187, 3);
  });

  it("tends to Newton's limits in a fast flow", () => {
    const sine = Math.sin(angleOfAttack);
    expect(specularPlateCd({ speedRatio: 1e5, angleOfAttack })).toBeCloseTo(4 * sine ** 3, 8);
    expect(diffusePlateCd({ speedRatio: 1e5, wallSpeedRatio: 1e10, angleOfAttack })).toBeCloseTo(2 * sine, 8);
  });

  it('refuses degrees given for radians', () => {
    expect(() => specularPlateCd({ speedRatio: 5, angleOfAttack: 20 as never })).toThrow(/angleOfAttack/);
  });
});

describe("Cook's form", () => {
  const impact = impactTemperature({ speed });

  it('takes an impact temperature near 37,000 K', () => expect(impact / 1000).toBeCloseTo(37, 0));

  it('runs from 10/3 without accommodation to 2 on a cold, accommodating wall', () => {
    expect(cookCd({ accommodation: 0, wallTemperature, impactTemperature: impact })).toBeCloseTo(10 / 3, 12);
    const cold = { accommodation: 1, wallTemperature: kelvin(1e-9), impactTemperature: impact };
    expect(cookCd(cold)).toBeCloseTo(2, 5);
  });
});

it('recovers the density that shrinks a circular orbit', () => {
  const [density, radius, ballisticCoefficient] = [2e-12, km(6900), squareMetresPerKg(0.01)];
  const fallPerSecond = density * ballisticCoefficient * Math.sqrt(EARTH_MU * radius);
  const period = (size: number) => 2 * Math.PI * Math.sqrt(size ** 3 / EARTH_MU);
  const periodRate = (period(radius - 1000 * fallPerSecond) - period(radius + 1000 * fallPerSecond)) / 2000;
  expect(densityFromPeriodRate({ periodRate, radius, ballisticCoefficient }) / density).toBeCloseTo(1, 7);
});
