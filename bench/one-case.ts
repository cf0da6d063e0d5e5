// Measures one file of bench/cases/. Each has a process of its own, so that none shapes another's compiled code.
import { measure, type BenchCase } from './measure.js';

const cases = Object.values<BenchCase>(await import(`./cases/${process.argv[2]}.js`));
console.log(JSON.stringify(cases.map((benchCase) => ({ ...benchCase, ...measure(benchCase) }))));
