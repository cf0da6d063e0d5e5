export const printRow = (...cells: readonly (string | number)[]): void =>
  console.log(`| ${cells.join(' | ')} |`);

/** Starts a Markdown table. */
export function printHeader(...names: readonly string[]): void {
  printRow(...names);
  console.log(`${'|---'.repeat(names.length)}|`);
}

export const percent = (share: number, decimals: number): string => `${(100 * share).toFixed(decimals)}%`;

export const signedPercent = (share: number): string => (share > 0 ? '+' : '') + percent(share, 1);
