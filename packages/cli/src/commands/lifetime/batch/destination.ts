// Where rows go: the file that --out names, or else standard output.
import { writeInPieces } from '@thermosphere/node';
import type { Flags } from '../../../flags/flags.js';
import type { Output } from '../../../output/output.js';
import { RowWriter, type Format } from '../../../output/row-writer.js';
import type { Cell } from '../../../output/text-table.js';

export interface Entry {
  readonly cells: readonly Cell[];
  readonly json: object;
}

type Entries = AsyncIterable<Entry> | Iterable<Entry>;
type Sink = (text: string) => Promise<void>;

/** The widths of a table for people are fitted to this many rows. */
const ROWS_TO_FIT = 100;

async function writeEntries(
  entries: Entries,
  columns: readonly string[],
  format: Format,
  sink: Sink,
): Promise<void> {
  if (format === 'json') {
    let opening = '[';
    for await (const { json } of entries) {
      await sink(`${opening}\n  ${JSON.stringify(json)}`);
      opening = ',';
    }
    return sink('\n]\n');
  }
  const writer = new RowWriter(columns, format, sink);
  const waiting: (readonly Cell[])[] = [];
  let count = 0;
  for await (const { cells } of entries) {
    waiting.push(cells);
    if (format === 'csv' || ++count >= ROWS_TO_FIT) await writer.write(waiting.splice(0));
  }
  return writer.end(waiting);
}

/** A file is JSON or CSV by its name, and otherwise by `--format`. */
const fileFormat = (path: string, { format }: Output): Format =>
  /\.json$/i.test(path) || (format === 'json' && !/\.csv$/i.test(path)) ? 'json' : 'csv';

export async function deliver(
  flags: Flags,
  output: Output,
  columns: readonly string[],
  entries: Entries,
): Promise<void> {
  const path = flags.text('out');
  if (path !== undefined) {
    return writeInPieces(path, (write) =>
      writeEntries(entries, columns, fileFormat(path, output), (text) => Promise.resolve(write(text))),
    );
  }
  await writeEntries(entries, columns, output.format, (text) => {
    // On a terminal the rows themselves show the progress, and a bar would break into them.
    if (process.stdout.isTTY) output.stopProgress();
    return output.write(text);
  });
}
