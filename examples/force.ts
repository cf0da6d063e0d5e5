// A force of your own: a small thruster that pushes against the motion.
//   npx tsx examples/force.ts
//   thermosphere lifetime --alt 500 --inc 51.6 --mass 4 --area 0.03 --plugin examples/force.ts
import { circularOrbit, degrees, inDays, jb2008, kg, km, predictLifetime } from 'thermosphere';
import { referenceCycle, squareMetres, utc, type Force } from 'thermosphere';

/** 10 µN on 4 kg, in m/s². */
const DECELERATION = 10e-6 / 4;

const thruster: Force = {
  name: 'thruster',
  acceleration({ velocity: [x, y, z] }) {
    const scale = -DECELERATION / Math.hypot(x, y, z);
    return [scale * x, scale * y, scale * z];
  },
};

export const forces = [thruster];

// Run as a script, and not as a plugin, it shows its effect.
if (process.argv[1].endsWith('force.ts')) {
  const cubeSat = {
    orbit: circularOrbit({ epoch: utc('2030-01-01'), altitude: km(500), inclination: degrees(51.6) }),
    spacecraft: { mass: kg(4), area: squareMetres(0.03) },
    atmosphere: jb2008(referenceCycle()),
  };
  console.log(`coasting: ${inDays(predictLifetime(cubeSat).lifetime!).toFixed(0)} days`);
  console.log(`thrusting: ${inDays(predictLifetime({ ...cubeSat, forces }).lifetime!).toFixed(0)} days`);
}
