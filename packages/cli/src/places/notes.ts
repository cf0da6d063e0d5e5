import type { Output } from '../output/output.js';

/** Says where a result came from, with a blank line between a table and the notes under it. */
export function noteAfterTable(output: Output, lines: readonly string[]): void {
  if (lines.length > 0) output.note(...(output.format === 'table' ? ['', ...lines] : lines));
}
