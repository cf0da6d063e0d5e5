import type { Flags } from './flags/flags.js';
import type { Output } from './output/output.js';

// Only types and help text belong here and in each command.ts: `--help` loads them all.

export interface Flag {
  /** Names the unit of a bare number, and the default. */
  readonly help: string;
  /** What help calls the flag's value. Without one the flag is a switch. */
  readonly value?: string;
  readonly repeatable?: boolean;
  /** The value is a path that is read or written. No output may be an input. */
  readonly file?: 'input' | 'output';
}

export type Run = (flags: Flags, output: Output) => Promise<void> | void;

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Follows the summary in the command's own help. */
  readonly details?: string;
  /** The one positional argument, which is optional. `Flags` gives it under its name. */
  readonly argument?: Omit<Flag, 'value'> & { readonly name: string };
  /** By name, without the dashes. Every command also has `--format`. */
  readonly flags: Readonly<Record<string, Flag>>;
  /** Whole command lines. The first needs no file and no network. */
  readonly examples: readonly string[];
  load(): Promise<{ run: Run }>;
}

/** Commands under one name, as `data fetch` and `data list` are. */
export interface CommandGroup {
  readonly name: string;
  readonly summary: string;
  readonly commands: readonly Command[];
}

export const DATA: Flag = {
  value: 'path',
  help: 'A file or folder of records, in place of your data folder. Repeatable: a later one wins',
  repeatable: true,
  file: 'input',
};

export const PLOT: Flag = {
  value: 'file.html',
  help: 'Draw the result on a page that works offline',
  file: 'output',
};

export const PLUGIN: Flag = {
  value: 'file',
  help: 'A JavaScript or TypeScript module with physics of your own. Repeatable',
  repeatable: true,
  file: 'input',
};

export const DATE_ORDER: Flag = { value: 'dmy|mdy', help: 'How to read a date such as 03/04/2003' };
