import { InputError } from '@thermosphere/units';
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { fileError, withFile } from './file-errors.js';

const MEGABYTE = 2 ** 20;
/** For a file that is read whole. A file that streams has no limit. */
const LARGEST_FILE = 256 * MEGABYTE;

export function isPipe(path: string): boolean {
  const stats = withFile('read', path, () => statSync(path));
  return !stats.isFile() && !stats.isDirectory();
}

/** Reads a whole file or pipe, and refuses one past a limit in bytes. */
export function readBytes(path: string, limit = LARGEST_FILE): Uint8Array {
  const refuse = (): never => {
    throw new InputError(
      `${path} is larger than the limit of ${limit / MEGABYTE} MB. Split it into smaller files.`,
    );
  };
  return withFile('read', path, () => {
    const file = openSync(path, 'r');
    try {
      // `bigint` keeps the status of a pipe out of the buffer that Node's module loader reads.
      const size = Number(fstatSync(file, { bigint: true }).size);
      if (size > limit) refuse();
      // A pipe has no size, so read on until the end.
      const chunks: Uint8Array[] = [];
      for (let total = 0; total <= limit;) {
        const chunk = Buffer.allocUnsafe(Math.max(size - total, 65_536));
        const count = readSync(file, chunk);
        if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
        chunks.push(count < chunk.length ? Buffer.from(chunk.subarray(0, count)) : chunk);
        total += count;
      }
      return refuse();
    } finally {
      closeSync(file);
    }
  });
}

/** Reads a file of any size piece by piece. The path `-` is standard input. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
