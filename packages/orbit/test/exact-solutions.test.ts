import type { Atmosphere, WindModel } from '@thermosphere/atmosphere';
import { orbitMeanDensity, predictLifetime, propagateStepByStep, type Force } from '@thermosphere/orbit';
import {
  EARTH_MU,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  inDegrees,
  kelvin,
  kgPerCubicMetre,
  km,
  metresPerSecond,
  siderealTime,
} from '@thermosphere/units';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { circular, ellipse, IDEALISED, simpleAir, spacecraft, vacuum } from './orbits.js';

const BALLISTIC = 0.022;
const uniformAir: Atmosphere = { name: 'uniform', density: () => kgPerCubicMetre(1e-10) };
const idealised = { ...IDEALISED, spacecraft, atmosphere: uniformAir, orbit: circular(400, 0) };

/** The modified Bessel function Iₙ(z), by its series. */
function bessel(order: 0 | 1, z: number): number {
  let term = (z / 2) ** order;
  let sum = term;
  for (let k = 1; k < 200; k++) sum += term *= (z * z) / (4 * k * (k + order));
  return sum;
}

describe.each([predictLifetime, propagateStepByStep])('$name', (propagate) => {
  const fall = (changes: object): number =>
    km(400) + EARTH_RADIUS - propagate({ ...idealised, maxDays: 0.25, ...changes }).final.semiMajorAxis;

  it('spirals through uniform air as da/dt = −ρB√(μa) has it', () => {
    const expected =
      (2 * (Math.sqrt(EARTH_RADIUS + km(400)) - Math.sqrt(EARTH_RADIUS + km(120)))) /
      (1e-10 * BALLISTIC * Math.sqrt(EARTH_MU));
    // The true height ripples about a by 100 m, or 0.04% of the fall.
    expect(relativeError(propagate(idealised).lifetime, expected)).toBeLessThan(1e-3);
  });

  it('feels less drag in air that turns with the Earth, or blows the same way', () => {
    const radius = EARTH_RADIUS + km(400);
    const speed = Math.sqrt(EARTH_MU / radius);
    const wind: WindModel = {
      name: 'westerly',
      wind: () => ({ eastward: metresPerSecond(300), northward: metresPerSecond(0) }),
    };
    expect(fall({ rotatingAir: true }) / fall({})).toBeCloseTo(
      (1 - (EARTH_ROTATION_RATE * radius) / speed) ** 2,
      3,
    );
    expect(fall({ wind }) / fall({})).toBeCloseTo((1 - 300 / speed) ** 2, 3);
  });

  it('is tilted by a wind that blows north on one side of the Earth', () => {
    // A cross-wind u cos(α), at right ascension α, tilts an equatorial orbit at ρBu/4.
    const wind: WindModel = {
      name: 'cross-wind',
      wind: ({ time, longitude }) => ({
        eastward: metresPerSecond(0),
        northward: metresPerSecond(100 * Math.cos(longitude + siderealTime(time))),
      }),
    };
    const { final } = propagate({ ...idealised, wind, maxDays: 2 });
    // The last of the 31 revolutions is not whole.
    expect(relativeError(final.inclination, ((1e-10 * BALLISTIC * 100) / 4) * 172_800)).toBeLessThan(0.005);
    expect(Math.cos(final.node)).toBeCloseTo(1, 3);
  });

  it('lets Cd follow the air and the speed', () => {
    const air = {
      density: kgPerCubicMetre(1e-10),
      temperature: kelvin(1100),
      exosphericTemperature: kelvin(1100),
      composition: {},
    };
    const cd = ({ temperature }: { temperature: number }, speed: number): number =>
      (temperature / 1000) * (speed / 7669);
    const varying = fall({
      atmosphere: { ...uniformAir, air: () => air },
      spacecraft: { ...spacecraft, cd },
    });
    expect(varying / fall({})).toBeCloseTo(0.5, 3);
  });

  it('climbs under a user’s thrust as the speed falls by the impulse', () => {
    const thrust: Force = {
      name: 'thrust',
      acceleration: ({ velocity: [x, y, z] }) => {
        const scale = 1e-4 / Math.hypot(x, y, z);
        return [scale * x, scale * y, scale * z];
      },
    };
    const { final, forces } = propagate({ ...idealised, atmosphere: vacuum, forces: [thrust], maxDays: 10 });
    const slowing =
      Math.sqrt(EARTH_MU / (EARTH_RADIUS + km(400))) - Math.sqrt(EARTH_MU / final.semiMajorAxis);
    expect(relativeError(slowing, 1e-4 * 864_000)).toBeLessThan(1e-4);
    expect(forces).toEqual(['drag', 'thrust']);
  });

  it('turns the node of a sun-synchronous orbit with the Sun', () => {
    // 98.19° at 700 km is the textbook pair, to first order in J2; J4 and J2² add 0.2%.
    const { final } = propagate({ orbit: circular(700, 98.19), spacecraft, atmosphere: vacuum, maxDays: 10 });
    expect(relativeError(inDegrees(final.node), 9.8565)).toBeLessThan(0.005);
  });
});

describe('an eccentric orbit in an exponential atmosphere', () => {
  it.each([0, 100, 1000])('meets King-Hele’s mean density when the apogee is %d km higher', (rise) => {
    const orbit = ellipse(400, 400 + rise, 30);
    const z = rise / 2 / 50;
    const expected = 3e-12 * Math.exp(-z) * (bessel(0, z) - orbit.eccentricity * bessel(1, z));
    expect(
      relativeError(orbitMeanDensity({ ...IDEALISED, orbit, atmosphere: simpleAir }), expected),
    ).toBeLessThan(1e-6);
  });

  it('shrinks at King-Hele’s rate', () => {
    const orbit = ellipse(400, 500, 30);
    const { semiMajorAxis: a, eccentricity: e } = orbit;
    const rate =
      3e-12 * BALLISTIC * Math.sqrt(EARTH_MU * a) * Math.exp(-1) * (bessel(0, 1) + 2 * e * bessel(1, 1));
    const { final } = predictLifetime({ ...idealised, orbit, atmosphere: simpleAir, maxDays: 0.1 });
    // His series stops at e, and the orbit sinks by a five-thousandth of a scale height meanwhile.
    expect(relativeError(a - final.semiMajorAxis, rate * 8640)).toBeLessThan(5e-4);
  });
});
