import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeAtomically } from '../files/write.js';
import { findProgram } from './programs.js';

/** The script that starts tslab: the one installed for the notebooks' folder, else this package's, else a global one. */
export function findTslab(folder: string): string | undefined {
  for (const from of [resolve(folder, 'notebook.js'), import.meta.url]) {
    try {
      return createRequire(from).resolve('tslab/bin/tslab');
    } catch {
      continue;
    }
  }
  // On Windows, what npm puts on the PATH is a shell script and not a link to the module.
  return process.platform === 'win32' ? undefined : findProgram('tslab');
}

/** Where Jupyter and VS Code both look for a user's kernels. */
function jupyterDataFolder(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Jupyter');
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'jupyter');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'jupyter');
}

/** Whether a kernel file was written by someone else, and names a program that exists. */
function isUsersOwn(path: string): boolean {
  if (!existsSync(path)) return false;
  try {
    const { argv, metadata } = JSON.parse(readFileSync(path, 'utf8'));
    return metadata?.registeredBy !== 'thermosphere' && findProgram(argv[0]) !== undefined;
  } catch {
    return false;
  }
}

/** Registers tslab for this user, which `tslab install` cannot do without IPython. A user's own registration stays. */
export function registerKernel(tslab: string): { path: string; isUsersOwn: boolean } {
  const path = join(jupyterDataFolder(), 'kernels', 'tslab', 'kernel.json');
  if (isUsersOwn(path)) return { path, isUsersOwn: true };
  const kernel = {
    // Whole paths, because an editor that is started from the desktop has another PATH.
    argv: [process.execPath, tslab, 'kernel', '--config-path', '{connection_file}'],
    display_name: 'TypeScript',
    language: 'typescript',
    metadata: { registeredBy: 'thermosphere' },
  };
  writeAtomically(path, `${JSON.stringify(kernel, null, 2)}\n`);
  return { path, isUsersOwn: false };
}
