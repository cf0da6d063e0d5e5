import type { ColumnState, Process } from '../process.js';
import { atomicOxygenCooling, carbonDioxideCooling, nitricOxideCooling } from './cooling.js';
import { euvHeating, recombinationHeating, schumannRungeHeating } from './heating.js';

/**
 * Fills a profile with a process's rate. The last loop would serve for all, but the compiler inlines only a call
 * that always goes to the same function, and that takes a quarter off the time of a solve.
 */
export function fillRate(process: Process, state: ColumnState, rate: Float64Array): void {
  (OWN_LOOPS.get(process) ?? anyProcess)(state, rate, process);
}

type Loop = (state: ColumnState, rate: Float64Array, process: Process) => void;

// prettier-ignore
const OWN_LOOPS: ReadonlyMap<Process, Loop> = new Map<Process, Loop>([
  [euvHeating,           (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
  [schumannRungeHeating, (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
  [recombinationHeating, (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
  [nitricOxideCooling,   (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
  [carbonDioxideCooling, (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
  [atomicOxygenCooling,  (state, rate, own) => { for (let i = 0; i < rate.length; i++) rate[i] = own.rate(state, i); }],
]);

const anyProcess: Loop = (state, rate, process) => {
  for (let level = 0; level < rate.length; level++) rate[level] = process.rate(state, level);
};
