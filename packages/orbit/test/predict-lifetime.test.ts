import { jb2008, nrlmsise00, type Atmosphere, type GeoPoint } from '@thermosphere/atmosphere';
import { predictLifetime, propagateStepByStep, type LifetimeOptions } from '@thermosphere/orbit';
import { constantIndices, referenceCycle } from '@thermosphere/space-weather';
import {
  addDays,
  dayNumber,
  days,
  EARTH_MU,
  inDays,
  InputError,
  kg,
  kgPerCubicMetre,
  km,
  OutOfRangeError,
  squareMetres,
} from '@thermosphere/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { between } from '../../../test/support/random-inputs.js';
import {
  circular,
  degreesApart,
  ellipse,
  EPOCH,
  IDEALISED,
  simpleAir,
  spacecraft,
  vacuum,
} from './orbits.js';
import { outcomeOf } from './orekit-cases.js';

const moderate = constantIndices({ f107: 150, ap: 15, s10: 150, m10: 150, y10: 150, dtc: 60 });
const base = { orbit: circular(300), spacecraft, atmosphere: simpleAir };

describe('averaging against stepping, under every force', () => {
  const atmosphere = jb2008(referenceCycle({ start: { time: EPOCH, month: 50 } }));
  it.each([
    ['retrograde and equatorial', ellipse(260, 260, 180), 1],
    ['polar, in its last day', ellipse(180, 180, 90), 1],
    ['eccentric and retrograde', ellipse(170, 900, 140), 3],
    ['at the critical inclination', ellipse(150, 20_000, 63.435, 270), 1],
    ['on a transfer orbit', ellipse(160, 35_786, 27), 1],
    ['under a sail', ellipse(620, 640, 98), 500],
  ])(
    'agrees within one per cent %s',
    (_, orbit, area) => {
      const options = {
        orbit,
        atmosphere,
        spacecraft: { ...spacecraft, area: squareMetres(area) },
        historyInterval: days(50),
        maxDays: 30,
      };
      // An eccentric orbit falls in a stair, one step at each perigee. It starts at apogee, so it must end there too.
      const { meanAnomaly, semiMajorAxis } = predictLifetime(options).final;
      options.maxDays += ((Math.PI - meanAnomaly) * Math.sqrt(semiMajorAxis ** 3 / EARTH_MU)) / 86_400;
      const [averaged, stepped] = [predictLifetime(options), propagateStepByStep(options)];
      expect(averaged.lifetime === null).toBe(stepped.lifetime === null);
      expect(relativeError(outcomeOf(averaged), outcomeOf(stepped))).toBeLessThan(0.01);
    },
    30_000,
  );

  it.each([
    ['low', ellipse(800, 1500, 50)],
    ['retrograde', ellipse(800, 3000, 125)],
    ['Molniya', ellipse(1000, 39_000, 63.4, 270)],
    ['geostationary', ellipse(35_700, 35_900, 1)],
  ])('agrees in all six elements on a %s orbit without drag', (_, orbit) => {
    const options = { orbit, spacecraft, atmosphere: vacuum, maxDays: 20, historyInterval: days(20) };
    const [averaged, stepped] = [predictLifetime(options).final, propagateStepByStep(options).final];
    // What is left is of second order in the perturbations: metres in height, hundredths of a degree.
    expect(Math.abs(averaged.semiMajorAxis - stepped.semiMajorAxis)).toBeLessThan(50);
    expect(Math.abs(averaged.eccentricity - stepped.eccentricity)).toBeLessThan(1e-5);
    expect(degreesApart(averaged.inclination, stepped.inclination)).toBeLessThan(1e-3);
    expect(degreesApart(averaged.node, stepped.node)).toBeLessThan(0.02);
    const fromNode = (mean: typeof averaged) => mean.argumentOfPerigee + mean.meanAnomaly;
    expect(degreesApart(fromNode(averaged), fromNode(stepped))).toBeLessThan(0.1);
  });
});

describe('the indices of every day', () => {
  it.each([0, 17, 1234, 1999])('count: tenfold density on day %d costs nine days', (stormDay) => {
    const stormy: Atmosphere = {
      name: 'stormy',
      density: (point) =>
        kgPerCubicMetre(
          simpleAir.density(point) * (dayNumber(point.time) - dayNumber(EPOCH) === stormDay ? 10 : 1),
        ),
    };
    const options = { ...base, ...IDEALISED, orbit: circular(560) };
    const lost =
      predictLifetime(options).lifetime! - predictLifetime({ ...options, atmosphere: stormy }).lifetime!;
    // Where in its last revolution the orbit comes down is worth half an hour.
    expect(Math.abs(lost - days(9))).toBeLessThan(days(0.05));
  });

  it.each([20, 36_525])(
    'are asked for only within a run of up to %d days, and within the model’s heights',
    (maxDays) => {
      const asked: GeoPoint[] = [];
      const model = nrlmsise00(moderate);
      const density: Atmosphere['density'] = (point) => (asked.push({ ...point }), model.density(point));
      const atmosphere = { name: 'watched', floor: km(120), ceiling: km(1000), density };
      const { final } = predictLifetime({ ...base, orbit: ellipse(150, 2000, 80), atmosphere, maxDays });
      expect(asked.every(({ time }) => time >= EPOCH && time <= addDays(final.epoch, 0.01))).toBe(true);
      expect(asked.every(({ altitude }) => altitude >= km(120) && altitude <= km(1000))).toBe(true);
    },
  );
});

describe('lifetime', () => {
  it('is never lengthened by more area, under constant indices', () => {
    const atmosphere = jb2008(moderate);
    const property = fc.property(
      between(150, 420),
      between(0, 300),
      between(0, 180),
      between(1, 20),
      between(1.01, 2),
      (perigee, rise, inclination, area, factor) => {
        const lifetimeWith = (value: number) =>
          predictLifetime({
            orbit: ellipse(perigee, perigee + rise, inclination),
            spacecraft: { mass: kg(100), area: squareMetres(value) },
            atmosphere,
          }).lifetime!;
        return lifetimeWith(area * factor) <= lifetimeWith(area);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('is null, after a hundred years, for an orbit above the air', () => {
    const { lifetime, reentry, final, history } = predictLifetime({
      ...base,
      orbit: circular(3000),
      atmosphere: jb2008(moderate),
    });
    expect([lifetime, reentry]).toEqual([null, null]);
    expect(final.epoch).toBe(addDays(EPOCH, 36_525));
    expect(history.length).toBeLessThanOrEqual(1025);
  });

  it('is zero, with a warning, for an orbit that starts too low', () => {
    const { lifetime, warnings } = predictLifetime({ ...base, orbit: circular(100, 0) });
    expect(lifetime).toBe(0);
    expect(warnings[0]).toMatch(/starts at or below/);
  });

  it('ends on the way down to a perigee that is too low', () => {
    const orbit = ellipse(60, 35_786, 10);
    const halfPeriod = Math.PI * Math.sqrt(orbit.semiMajorAxis ** 3 / EARTH_MU);
    const early = halfPeriod - predictLifetime({ ...base, orbit }).lifetime!;
    expect(early).toBeGreaterThan(60);
    expect(early).toBeLessThan(240);
  });

  it('copes with a film that the air stops dead', () => {
    const film = { mass: kg(0.01), area: squareMetres(5) };
    const { lifetime, final } = predictLifetime({
      orbit: circular(400),
      spacecraft: film,
      atmosphere: nrlmsise00(moderate),
    });
    expect(inDays(lifetime!)).toBeLessThan(0.1);
    expect(Number.isFinite(final.perigeeAltitude + final.meanAnomaly)).toBe(true);
  });

  it('warns if the model ends above the re-entry altitude', () => {
    expect(predictLifetime({ ...base, atmosphere: { ...simpleAir, floor: km(200) } }).warnings[0]).toMatch(
      /ends at 200 km/,
    );
  });
});

describe('the record of a run', () => {
  it('gives elements at the times asked for, in their order, without changing the answer', () => {
    const at = [10.3, 0, 5000, 2].map((day) => addDays(EPOCH, day));
    const asked = predictLifetime({ ...base, at });
    expect(asked.lifetime).toBe(predictLifetime(base).lifetime);
    expect(asked.at.map((mean) => mean?.epoch)).toEqual([at[0], at[1], undefined, at[3]]);
    // Within a step the fall is taken as steady, which is good to some tens of metres.
    const stopped = predictLifetime({ ...base, maxDays: 10.3 }).final;
    expect(Math.abs(asked.at[0]!.semiMajorAxis - stopped.semiMajorAxis)).toBeLessThan(30);
  });

  it('spaces the history as asked, and ends it with the final elements', () => {
    const { history, final, at } = predictLifetime({
      ...base,
      maxDays: 3,
      historyInterval: days(1),
      at: [addDays(EPOCH, 3)],
    });
    expect(history.map(({ epoch }) => epoch)).toEqual([0, 1, 2, 3].map((day) => addDays(EPOCH, day)));
    expect([history[3], at[0]]).toEqual([final, final]);
  });

  it('can be taken up again from its final elements', () => {
    const { final } = predictLifetime({ ...base, maxDays: 10 });
    const resumed = predictLifetime({ ...base, orbit: final }).lifetime! + days(10);
    expect(relativeError(resumed, predictLifetime(base).lifetime)).toBeLessThan(1e-3);
  });

  it('names the atmosphere and its drivers', () => {
    const { model, drivers } = predictLifetime({ ...base, atmosphere: jb2008(referenceCycle()) });
    expect(model).toBe('jb2008');
    expect(drivers.map(({ kind }) => kind)).toEqual(['scenario']);
  });
});

describe('refusals', () => {
  it.each<[object, RegExp]>([
    [{ spacecraft: { mass: 0, area: 1 } }, /spacecraft.mass/],
    [{ spacecraft: { mass: 1, area: 1e6 } }, /m² and kg/],
    [{ spacecraft: { ...spacecraft, cd: -1 } }, /spacecraft.cd/],
    [{ spacecraft: { ...spacecraft, cd: () => 2 } }, /Use a fixed cd/],
    [{ atmosphere: jb2008 }, /atmosphere must be/],
    [{ atmosphere: { name: 'mine', density: () => NaN } }, /"mine"/],
    [{ forces: [{ name: 'tether', acceleration: () => [0, 0] }] }, /"tether"/],
    [{ maxDays: 1e9 }, /maxDays/],
    [{ reentryAltitude: 120 }, /reentryAltitude/],
    [{ earthShape: 'spere' }, /Did you mean sphere/],
    [{ sunAndMoon: 'no' }, /sunAndMoon/],
    [{ at: [addDays(EPOCH, -1)] }, /before the orbit's epoch/],
    [{ historyInterval: 1 }, /historyInterval/],
  ])('name the field (%#)', (change, message) => {
    const predict = () => predictLifetime({ ...base, ...change } as LifetimeOptions);
    expect(predict).toThrow(InputError);
    expect(predict).toThrow(message);
  });

  it('stops when a thrust drives the orbit out of range', () => {
    const thrust = {
      name: 'thrust',
      acceleration: ({ velocity: [x, y, z] }: { velocity: readonly number[] }) =>
        [x * 1e-6, y * 1e-6, z * 1e-6] as const,
    };
    expect(() => predictLifetime({ ...base, forces: [thrust] })).toThrow(OutOfRangeError);
  });
});
