#!/usr/bin/env node
import { fstatSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { main } from './main.js';

/** Node's own stream to a file takes a short write for a whole one, so a disk that fills up would go unnoticed. */
const checkedFile = (descriptor: number): Writable =>
  new Writable({
    write(chunk: Buffer, _, done) {
      try {
        writeFileSync(descriptor, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });

const { stderr } = process;
// Without `bigint`, the status of a pipe stays in a buffer that Node's module loader shares. The loader then
// stops following symbolic links, and misses the packages that pnpm installed.
const stdout = fstatSync(1, { bigint: true }).isFile() ? checkedFile(1) : process.stdout;

stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen all that it wants.
  if (error.code === 'EPIPE') process.exit(0);
  const cause = error.code === 'ENOSPC' ? 'the disk is full. Free some space and run again.' : error.message;
  stderr.write(`Error: cannot write the output: ${cause}\n`);
  process.exit(1);
});
// With nowhere to show progress, the results are still worth finishing.
stderr.on('error', () => {});

void main(process.argv.slice(2), { stdout, stderr }).then((status) => (process.exitCode = status));
