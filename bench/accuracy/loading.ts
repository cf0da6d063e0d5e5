// What it costs to load the records, each time in a new process, so that nothing is warmed up.
import { loadDrivers } from '@thermosphere/node';
import { median } from '@thermosphere/series';
import { msisInputs } from '@thermosphere/space-weather';
import { utc } from '@thermosphere/units';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { recordPath } from '../../test/support/paths.js';
import { printHeader, printRow } from '../markdown.js';

const RUNS = 7;
const LOADED = ['celestrak/SW-All.txt', 'celestrak/SW-All.csv', 'jb2008/2026-02', '.'];

/** From the path to the first lookup: wall time and processor time in ms, and the growth of resident memory in MB. */
async function load(path: string): Promise<number[]> {
  const [memory, processor, start] = [process.memoryUsage.rss(), process.cpuUsage(), performance.now()];
  msisInputs((await loadDrivers({ paths: [path] })).weather).at(utc('2003-11-20'));
  const { user, system } = process.cpuUsage(processor);
  return [performance.now() - start, (user + system) / 1000, (process.memoryUsage.rss() - memory) / 1e6];
}

if (process.argv[2] === '--once') {
  console.log(JSON.stringify(await load(process.argv[3])));
} else {
  printHeader('Records', 'Time, ms', 'Processor time, ms', 'Memory, MB');
  for (const name of LOADED) {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), '--once', recordPath(name)];
    const runs = Array.from({ length: RUNS }, (): number[] =>
      JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })),
    );
    const medians = runs[0].map((_, i) => median(runs.map((run) => run[i])).toFixed(0));
    printRow(name === '.' ? 'the whole tree' : name, ...medians);
  }
}
