import { Writable } from 'node:stream';
import { expect } from 'vitest';
import { main } from '../src/main.js';

/** Runs a command line in this process. A string is split at spaces. */
export async function runCommand(line: string | string[]) {
  const printed = { stdout: '', stderr: '' };
  const collect = (name: keyof typeof printed) =>
    new Writable({
      write(chunk, _, done) {
        printed[name] += chunk;
        done();
      },
    });
  const args = typeof line === 'string' ? line.split(' ') : line;
  const status = await main(args, { stdout: collect('stdout'), stderr: collect('stderr') });
  return { status, ...printed };
}

/** What a command line that must succeed prints with `--format json`. */
export async function runJson(line: string | string[]) {
  const args = typeof line === 'string' ? line.split(' ') : line;
  const { status, stdout, stderr } = await runCommand([...args, '--format', 'json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
