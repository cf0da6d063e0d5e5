// JSON Lines in which each line carries a checksum, so that a torn or altered one is never taken for a result.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { withFile } from '../files/file-errors.js';

const CHUNK_BYTES = 32_768;
const LONGEST_LINE = 64 * 2 ** 20;
const NEWLINE = 10;
const ENDING = /,"check":"([0-9a-f]{8})"\}\r?$/;

const checksum = (json: string): string => createHash('sha256').update(json).digest('hex').slice(0, 8);

export function checkedLine(fields: object): string {
  const json = JSON.stringify(fields);
  return `${json.slice(0, -1)},"check":"${checksum(json)}"}\n`;
}

function parseLine(line: string): unknown {
  const [ending, check] = ENDING.exec(line.slice(-24)) ?? [];
  if (ending === undefined) return undefined;
  const json = `${line.slice(0, -ending.length)}}`;
  return checksum(json) === check ? JSON.parse(json) : undefined;
}

/** The values of a file's lines up to the first that is torn or altered, each with the byte at which it ends. */
export function* checkedLines(path: string): Generator<{ value: unknown; end: number }> {
  const file = withFile('read', path, () => openSync(path, 'r'));
  try {
    let rest = Buffer.alloc(0);
    for (let end = 0; rest.length < LONGEST_LINE;) {
      const chunk = Buffer.allocUnsafe(Math.max(CHUNK_BYTES, rest.length));
      const size = withFile('read', path, () => readSync(file, chunk));
      if (size === 0) return;
      rest = Buffer.concat([rest, chunk.subarray(0, size)]);
      for (let length; (length = rest.indexOf(NEWLINE) + 1) > 0; rest = rest.subarray(length)) {
        const value = parseLine(rest.toString('utf8', 0, length - 1));
        if (value === undefined) return;
        yield { value, end: (end += length) };
      }
    }
  } finally {
    closeSync(file);
  }
}
