import { csvLine } from '@thermosphere/series';
import { asObjects } from './table.js';
import { rowLayout, type Cell } from './text-table.js';

export type Format = 'table' | 'csv' | 'json';

/** Prints rows in constant memory, batch by batch. In JSON they are an array of objects. */
export class RowWriter {
  private started = false;
  private layout?: (row: readonly Cell[]) => string;

  constructor(
    private readonly columns: readonly string[],
    private readonly format: Format,
    private readonly sink: (text: string) => Promise<void>,
  ) {}

  /** Resolves when the reader is ready for more. */
  async write(rows: readonly (readonly Cell[])[]): Promise<void> {
    if (rows.length > 0) await this.sink(this.text(rows, true));
  }

  /** Prints the last rows, and closes the table. */
  async end(rows: readonly (readonly Cell[])[] = []): Promise<void> {
    await this.sink(this.text(rows, false) + (this.format === 'json' ? '\n]\n' : ''));
  }

  private text(rows: readonly (readonly Cell[])[], moreMayFollow: boolean): string {
    const { columns, format, started } = this;
    this.started = true;
    if (format === 'json') {
      const lines = asObjects({ columns, rows })
        .map((row) => `\n  ${JSON.stringify(row)}`)
        .join(',');
      return (!started ? '[' : lines && ',') + lines;
    }
    const line = format === 'csv' ? csvLine : (this.layout ??= rowLayout(columns, rows, moreMayFollow));
    return (started ? '' : line(columns)) + rows.map((row) => line(row)).join('');
  }
}
