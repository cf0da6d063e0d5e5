// Biases of the averaging, each against the step-by-step propagator or an exact answer.
import type { Atmosphere } from '@thermosphere/atmosphere';
import { predictLifetime, propagateStepByStep, type LifetimeOptions } from '@thermosphere/orbit';
import { kg, kgPerCubicMetre, squareMetres, years } from '@thermosphere/units';
import { expect, it } from 'vitest';
import { relativeError } from '../../../test/support/differences.js';
import { circular, ellipse, simpleAir, spacecraft, vacuum } from './orbits.js';

const DRAG_ALONE = { spacecraft, sunAndMoon: false, radiationPressure: false, historyInterval: years(1) };

function fall(propagate: typeof predictLifetime, options: LifetimeOptions) {
  const { history, final } = propagate(options);
  return history[0].semiMajorAxis - final.semiMajorAxis;
}

it.each([0, 90, 180])('takes drag at the speed that J2 gives an orbit at %i°', (inclination) => {
  // In uniform air only the speed matters. That of the mean ellipse is 0.15% out on the equator.
  const atmosphere = { name: 'uniform', density: () => kgPerCubicMetre(3e-12) };
  const options = { ...DRAG_ALONE, orbit: circular(400, inclination), atmosphere, maxDays: 10 };
  expect(relativeError(fall(predictLifetime, options), fall(propagateStepByStep, options))).toBeLessThan(
    3e-4,
  );
});

it('meets every longitude equally often', () => {
  // A wave in longitude averages to nothing. Three points may miss all of it in one step, so some steps' worth
  // is always left: under ten in these 1000. Points tied to the time of day leave twice that.
  const wavy: Atmosphere = {
    name: 'wavy',
    density: (point) => kgPerCubicMetre(simpleAir.density(point) * (1 + 0.5 * Math.cos(point.longitude))),
  };
  const options = { ...DRAG_ALONE, orbit: circular(600, 0), maxDays: 1000 };
  const [withWave, without] = [wavy, simpleAir].map((atmosphere) =>
    fall(predictLifetime, { ...options, atmosphere }),
  );
  expect(relativeError(withWave, without)).toBeLessThan((10 * 0.5) / 1000);
});

it('follows the perigee of a transfer orbit under the Sun and the Moon to 30 m', () => {
  // That is 0.1% of density at 200 km.
  const options = {
    orbit: ellipse(400, 35_786, 28.5, 178),
    spacecraft: { mass: kg(100), area: squareMetres(1) },
    atmosphere: vacuum,
    historyInterval: years(1),
    maxDays: 100,
  };
  const [averaged, stepped] = [predictLifetime, propagateStepByStep].map(
    (propagate) => propagate(options).final,
  );
  expect(Math.abs(averaged.perigeeAltitude - stepped.perigeeAltitude)).toBeLessThan(30);
});
