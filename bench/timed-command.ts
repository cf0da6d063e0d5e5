import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { BIN, ROOT } from '../test/support/paths.js';
import { printHeader, printRow } from './markdown.js';

export interface TimedCommand {
  readonly seconds: number;
  readonly processorSeconds: number;
  /** The peak resident memory of all threads together. */
  readonly megabytes: number;
  /** Each line of standard output, with the second at which it came. */
  readonly lines: readonly { readonly line: string; readonly second: number }[];
}

const REPORT_USAGE = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

/** Runs the built command, without any records of the user's. */
export async function timedCommand(args: readonly string[]): Promise<TimedCommand> {
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const child = spawn(process.execPath, ['--import', hook, BIN, ...args], {
    env: { ...process.env, THERMOSPHERE_DATA: join(ROOT, 'test/no-data') },
  });
  const lines: { line: string; second: number }[] = [];
  createInterface(child.stdout).on('line', (line) => lines.push({ line, second: elapsed() }));
  const [stderr] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Error(`thermosphere ${args.join(' ')} failed:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(
    stderr.trim().split('\n').at(-1)!,
  ) as NodeJS.ResourceUsage;
  return {
    seconds: elapsed(),
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    lines,
  };
}

export function printTimes(job: string, { seconds, processorSeconds, megabytes }: TimedCommand): void {
  printRow(job, seconds.toFixed(1), processorSeconds.toFixed(1), megabytes.toFixed(0));
}

export const printTimesHeader = (): void =>
  printHeader('Job', 'Wall time, s', 'Processor time, s', 'Peak memory, MB');
