import { HEAD_BYTES } from '@thermosphere/space-weather';
import { InputError, requireList } from '@thermosphere/units';
import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { withFile } from '../files/file-errors.js';
import { readBytes } from '../files/read.js';

/** Where `thermosphere data fetch` keeps the records: `THERMOSPHERE_DATA`, or else the platform's cache folder. */
export function dataFolder(): string {
  const { THERMOSPHERE_DATA, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (THERMOSPHERE_DATA) return THERMOSPHERE_DATA;
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'thermosphere', 'Cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'thermosphere');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'thermosphere');
}

/** A file that was named, or found in a folder. */
export interface DataFile {
  readonly path: string;
  /** Its name, with as much of its path as tells it from the others. */
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** Its first 16 kB, to recognise it by. */
  readonly head: Uint8Array;
  /** Whether it was named outright, rather than found in a folder. */
  readonly isNamed: boolean;
  /** The place of its file or folder among the paths given. A later one wins. */
  readonly group: number;
  /** The whole content. */
  read(): Uint8Array;
}

const DEEPEST_FOLDER = 16;
const MOST_ENTRIES = 20_000;

function readHead(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const head = new Uint8Array(HEAD_BYTES);
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

type Found = Omit<DataFile, 'isNamed' | 'group'>;

const regularFile = (path: string, name: string, size: number): Found => ({
  path,
  name,
  size,
  head: readHead(path),
  read: () => readBytes(path),
});

/** The files under a folder, in order of name. Hidden entries, and those that cannot be read, are passed over. */
function filesUnder(root: string): Found[] {
  const found: Found[] = [];
  const visited = new Set<string>();
  let entries = 0;
  function visit(folder: string, depth: number): void {
    if (visited.has(realpathSync(folder))) return;
    visited.add(realpathSync(folder));
    for (const name of readdirSync(folder).sort()) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (++entries > MOST_ENTRIES || depth > DEEPEST_FOLDER) {
        throw new InputError(
          `${root} has over ${MOST_ENTRIES} entries or ${DEEPEST_FOLDER} levels. Name the folder that holds the records.`,
        );
      }
      const path = join(folder, name);
      try {
        const stats = statSync(path);
        if (stats.isDirectory()) visit(path, depth + 1);
        else if (stats.isFile()) found.push(regularFile(path, relative(root, path), stats.size));
      } catch (error) {
        if (!(error as NodeJS.ErrnoException).syscall) throw error;
      }
    }
  }
  visit(root, 0);
  return found;
}

function filesAt(path: string, group: number): DataFile[] {
  return withFile('read', path, () => {
    const stats = statSync(path);
    if (stats.isDirectory()) return filesUnder(path).map((file) => ({ ...file, isNamed: false, group }));
    if (stats.isFile()) return [{ ...regularFile(path, path, stats.size), isNamed: true, group }];
    // A pipe can be read only once.
    const bytes = readBytes(path);
    return [
      {
        path,
        name: path,
        size: bytes.length,
        head: bytes.subarray(0, HEAD_BYTES),
        read: () => bytes,
        isNamed: true,
        group,
      },
    ];
  });
}

/** The files that some paths name or hold, those of the last path first. Without paths, those of the data folder. */
export function findDataFiles(paths: readonly string[] = []): DataFile[] {
  const places = requireList('paths', paths).length > 0 ? paths : [dataFolder()].filter(existsSync);
  const files = places.map(filesAt).reverse().flat();
  const uses = new Map<string, number>();
  for (const { path } of files) uses.set(basename(path), (uses.get(basename(path)) ?? 0) + 1);
  return files.map((file) =>
    uses.get(basename(file.path)) === 1 ? { ...file, name: basename(file.path) } : file,
  );
}

/** Reads a file. A damaged one is an error if it was named, and is skipped with a warning if it was only found. */
export function readOrSkip<T>(file: DataFile, warnings: string[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (file.isNamed || !(error instanceof InputError)) throw error;
    warnings.push(`Skipped ${error.message}`);
    return undefined;
  }
}
