import type { Figure } from '@thermosphere/figures';
import { savePlot } from '@thermosphere/node';
import { spanToJson, type DriverSpan } from '@thermosphere/space-weather';
import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Flags } from '../flags/flags.js';
import { startProgress, type Progress } from './progress.js';
import { RowWriter, type Format } from './row-writer.js';
import type { Table } from './table.js';
import { summaryText, type Cell } from './text-table.js';

export interface Streams {
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** One result, in each of the three formats. */
export interface Result {
  /** What `--format json` prints. */
  readonly json: unknown;
  /** What `--format csv` prints. */
  readonly table: Table;
  /** What `--format table` prints, part by part: labelled values, or a table. Without it, `table`. */
  readonly forPeople?: readonly (Table | readonly (readonly [string, Cell])[])[];
}

/** A name from a user's file must not steer the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');

/** Keeps standard output for the result, so that it can be piped. */
export class Output {
  readonly format: Format;
  private readonly warned = new Set<string>();
  private running?: Progress;
  private isUnderResult = false;

  constructor(
    private readonly flags: Flags,
    private readonly streams: Streams,
  ) {
    this.format = flags.choice('format', ['table', 'csv', 'json']) ?? 'table';
  }

  async result({ json, table, forPeople = [table] }: Result): Promise<void> {
    this.stopProgress();
    if (this.format === 'json') return this.write(`${JSON.stringify(json, null, 2)}\n`);
    for (const [index, part] of (this.format === 'csv' ? [table] : forPeople).entries()) {
      if (index > 0) await this.write('\n');
      await ('rows' in part ? this.rows(part.columns).end(part.rows) : this.write(summaryText(part)));
    }
  }

  /** The form that every command's JSON has: its own fields, any drivers, and the warnings so far. */
  document(fields: object, drivers?: readonly DriverSpan[]): object {
    return { formatVersion: 1, ...fields, drivers: drivers?.map(spanToJson), warnings: this.warnings };
  }

  /** Starts a table that is too long to hold. */
  rows(columns: readonly string[]): RowWriter {
    return new RowWriter(columns, this.format, (text) => this.write(text));
  }

  /** Says something about the result, such as where its drivers came from, without spoiling CSV or JSON. */
  note(...lines: readonly string[]): void {
    this.stopProgress();
    const isTable = this.format === 'table';
    const gap = isTable && this.isUnderResult && lines.length > 0 ? [''] : [];
    this.isUnderResult = false;
    for (const line of [...gap, ...lines])
      this.streams[isTable ? 'stdout' : 'stderr'].write(`${printable(line)}\n`);
  }

  /** Each warning is shown once. */
  warn(...warnings: readonly string[]): void {
    for (const warning of warnings) {
      if (!this.warned.has(warning)) this.streams.stderr.write(`Warning: ${printable(warning)}\n`);
      this.warned.add(warning);
    }
  }

  get warnings(): string[] {
    return [...this.warned];
  }

  /** Shows the progress of a job, in place of the job before. */
  progress(label: string, total: number): Progress {
    this.stopProgress();
    return (this.running = startProgress(label, total, this.streams.stderr));
  }

  stopProgress(): void {
    this.running?.stop();
    this.running = undefined;
  }

  /** Draws the page that `--plot` names, if it names one. */
  plot(figures: () => Figure | readonly Figure[], notes: readonly string[] = []): void {
    const path = this.flags.text('plot');
    if (path === undefined) return;
    savePlot(path, figures(), { notes });
    this.status(`Wrote ${path}`);
  }

  /** Tells of the run itself, on standard error. */
  status(line: string): void {
    this.stopProgress();
    this.streams.stderr.write(`${line}\n`);
  }

  /** Prints text that is already in the chosen format. Resolves when the reader is ready for more. */
  async write(text: string): Promise<void> {
    this.isUnderResult = true;
    if (!this.streams.stdout.write(text)) await once(this.streams.stdout, 'drain');
  }
}
