// An atmosphere of your own: NRLMSISE-00, thinned by an assumed 3% in each decade from 2000.
//   npx tsx examples/atmosphere.ts
//   thermosphere density --alt 400 --time 2030-01-01 --model nrlmsise00,thinning --plugin examples/atmosphere.ts
import { degrees, elapsed, inYears, kgPerCubicMetre, km, nrlmsise00, utc } from 'thermosphere';
import { referenceCycle, type AtmosphereModel } from 'thermosphere';

const START = utc('2000-01-01');

const thinning: AtmosphereModel = {
  name: 'thinning',
  atmosphere(weather) {
    const msis = nrlmsise00(weather);
    return {
      name: 'thinning',
      ceiling: msis.ceiling,
      density(point) {
        const decades = inYears(elapsed(START, point.time)) / 10;
        return kgPerCubicMetre(msis.density(point) * 0.97 ** decades);
      },
      // Optional: results then say where the indices came from.
      drivers: (from, to) => msis.drivers?.(from, to) ?? [],
    };
  },
};

export const atmospheres = [thinning];

// Run as a script, and not as a plugin, it shows its effect.
if (process.argv[1].endsWith('atmosphere.ts')) {
  const weather = referenceCycle();
  const point = { time: utc('2030-01-01'), latitude: degrees(0), longitude: degrees(0), altitude: km(400) };
  for (const atmosphere of [nrlmsise00(weather), thinning.atmosphere(weather)]) {
    console.log(`${atmosphere.name}: ${atmosphere.density(point).toExponential(4)} kg/m³`);
  }
}
