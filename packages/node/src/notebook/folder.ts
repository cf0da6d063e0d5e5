import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withFile } from '../files/file-errors.js';
import { readBytes } from '../files/read.js';
import { writeAtomically } from '../files/write.js';

const PACKAGE = fileURLToPath(new URL('../../../..', import.meta.url));

/** Copies the notebooks that a folder lacks. One that is there may hold a user's work, and stays. */
export function copyNotebooks(folder: string): { path: string; isNew: boolean }[] {
  const originals = join(PACKAGE, 'notebooks');
  const names = readdirSync(originals).filter((name) => name.endsWith('.ipynb'));
  return names.sort().map((name) => {
    const path = join(folder, name);
    const isNew = !existsSync(path);
    if (isNew) writeAtomically(path, readBytes(join(originals, name)));
    return { path, isNew };
  });
}

/** tslab finds types only in a node_modules above the notebook. A clone or a global install has none, so link one. */
export function linkLibrary(folder: string): void {
  const link = resolve(folder, 'node_modules', 'thermosphere');
  const searched = createRequire(resolve(folder, 'notebook.js')).resolve.paths('thermosphere') ?? [];
  const above = searched.filter((path) => link.startsWith(dirname(path)) && path.endsWith('node_modules'));
  if (above.some((path) => existsSync(join(path, 'thermosphere')))) return;
  withFile('write', link, () => {
    mkdirSync(dirname(link), { recursive: true });
    // A link to a clone that has since moved.
    if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(link);
    symlinkSync(PACKAGE, link, 'junction');
  });
}
