// Compiled against the built package by test/api.test.ts, and never run.
import {
  fromTle,
  jb2008,
  kg,
  predictLifetime,
  referenceCycle,
  solarMaximum,
  solveColumn,
  squareMetres,
  standardProcesses,
  type Kelvin,
  type Process,
} from 'thermosphere';

declare const text: string;
declare const myCarbonDioxideCooling: Process;
declare const QUENCHING_BY_OXYGEN: number, EINSTEIN_A: number, PHOTON_ENERGY: number, BOLTZMANN: number;

const cooled = solveColumn({
  ...solarMaximum,
  processes: [...standardProcesses, myCarbonDioxideCooling],
});
export const temperature: Kelvin = cooled.exosphericTemperature;
export const profile: Float64Array = cooled.rates['nitric-oxide-cooling'];

export const decay = predictLifetime({
  orbit: fromTle(text),
  spacecraft: { mass: kg(4), area: squareMetres(0.03), cd: 2.2 },
  atmosphere: jb2008(referenceCycle()),
});

export const nitricOxideCooling: Process = {
  name: 'nitric-oxide-cooling',
  rate({ temperature, density }, level) {
    const quenching = QUENCHING_BY_OXYGEN * density.O[level];
    const dilution = quenching / (quenching + EINSTEIN_A);
    const excited = Math.exp(-PHOTON_ENERGY / (BOLTZMANN * temperature[level]));
    return -PHOTON_ENERGY * EINSTEIN_A * density.NO[level] * dilution * excited;
  },
};
