import type { Flags } from './flags/flags.js';
import type { Usage } from './flags/usage.js';
import type { Output } from './output/output.js';

// Only types and help text belong here and in each command.ts: `--help` loads them all.

export type Run = (flags: Flags, output: Output) => Promise<void> | void;

export interface Command extends Usage {
  readonly summary: string;
  /** Follows the summary in the command's own help. */
  readonly details?: string;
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
