#!/usr/bin/env node
import { main } from './main.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen all that it wants.
  if (error.code === 'EPIPE') process.exit(0);
  const cause = error.code === 'ENOSPC' ? 'the disk is full. Free some space and run again.' : error.message;
  process.stderr.write(`Error: cannot write the output: ${cause}\n`);
  process.exit(1);
});
// With nowhere to show progress, the results are still worth finishing.
process.stderr.on('error', () => {});

void main(process.argv.slice(2), process).then((status) => (process.exitCode = status));
