import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../test/support/paths.js';

/** How many times as fast two workers are as one, by the clock, once warmed up. It needs two idle cores and a build. */
export function workerSpeedUp(): number {
  const script = join(ROOT, 'bench/jobs/workers.ts');
  const printed = execFileSync(process.execPath, ['--import', 'tsx', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  return Number(printed.trim().split(' ').at(-1));
}
