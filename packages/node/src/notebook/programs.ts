import { statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** The file that a program's name or path stands for, if there is one. */
export function findProgram(name: string): string | undefined {
  const endings = process.platform === 'win32' ? ['', '.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => resolve(folder, name + ending))).find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A PATH may name folders that are gone or closed to us.
    return false;
  }
}
