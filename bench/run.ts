import { measure, type BenchCase } from './measure.js';

for (const name of process.argv.slice(2)) {
  for (const benchCase of Object.values<BenchCase>(await import(`./cases/${name}.js`))) {
    console.log(benchCase.title, measure(benchCase));
  }
}
