// The averaged propagator against the step-by-step one, on orbits drawn at random, under every force.
import { jb2008, nrlmsise00 } from '@thermosphere/atmosphere';
import { predictLifetime, propagateStepByStep, type LifetimeOptions } from '@thermosphere/orbit';
import { median } from '@thermosphere/series';
import { chainSpaceWeather, readSpaceWeather, type SpaceWeather } from '@thermosphere/space-weather';
import { addDays, degrees, inDays, isoDate, kg, squareMetres, utc, years } from '@thermosphere/units';
import { ellipse } from '../../packages/orbit/test/orbits.js';
import { readRecord } from '../../test/support/paths.js';
import { printHeader, printRow } from '../markdown.js';

const COUNT = 30;
/** An orbit that lasts longer is passed over, to keep the stepping short. */
const MAX_DAYS = 200;

const read = (name: string): SpaceWeather => readSpaceWeather(readRecord(name), { name });
const weather = chainSpaceWeather(
  read('celestrak/SW-All.csv'),
  read('jb2008/2026-02/SOLFSMY.TXT'),
  read('jb2008/2026-02/DTCFILE.TXT'),
);
const atmospheres = [nrlmsise00(weather), jb2008(weather)];

// Park and Miller's generator.
let seed = Number(process.argv.at(-1)) || 2026;
const random = (): number => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;

printHeader('Start', 'Heights, km', 'i', 'A/m, m²/kg', 'Atmosphere', 'Lifetime, d', 'Error');
const errors: number[] = [];
for (let draw = 0; draw < 100 * COUNT && errors.length < COUNT; draw++) {
  const isEccentric = errors.length % 3 === 2;
  const perigee = Math.round(isEccentric ? 130 + 150 * random() : 200 + 400 * random());
  const apogee = Math.round(perigee + (isEccentric ? 300 * 120 ** random() : 50 * random()));
  const inclination = Math.round(180 * random());
  const areaToMass = 0.003 * 100 ** random();
  const options: LifetimeOptions = {
    orbit: {
      ...ellipse(perigee, apogee, inclination, 360 * random()),
      epoch: addDays(utc('2000-01-01'), 5000 * random()),
      meanAnomaly: degrees(360 * random()),
    },
    spacecraft: { mass: kg(1), area: squareMetres(areaToMass) },
    atmosphere: atmospheres[errors.length % 2],
    maxDays: MAX_DAYS,
    historyInterval: years(1),
  };
  const averaged = predictLifetime(options).lifetime;
  if (averaged === null) continue;
  const stepped = propagateStepByStep({ ...options, maxDays: 2 * MAX_DAYS }).lifetime!;
  const error = 100 * (averaged / stepped - 1);
  errors.push(Math.abs(error));
  const orbit = [
    isoDate(options.orbit.epoch),
    `${perigee} × ${apogee}`,
    `${inclination}°`,
    areaToMass.toFixed(3),
  ];
  printRow(...orbit, options.atmosphere.name, inDays(stepped).toFixed(2), `${error.toFixed(2)}%`);
}
console.log(`\nMedian error ${median(errors).toFixed(2)}%, worst ${Math.max(...errors).toFixed(2)}%.`);
