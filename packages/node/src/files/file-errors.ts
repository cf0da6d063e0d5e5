import { InputError, ThermosphereError } from '@thermosphere/units';
import { statSync, type Stats } from 'node:fs';

const USERS_FAULT: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path.',
  EEXIST: 'part of the path is a file, not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Choose another place, or change its permissions.',
  EPERM: 'permission is denied. Choose another place, or change its permissions.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENAMETOOLONG: 'the name is too long. Check the path.',
  ELOOP: 'its links go round in a circle. Check the path.',
};

/** Turns the system's complaint about a file into one for a user. Any other error comes back as it is. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const { code, syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  if (code in USERS_FAULT) return new InputError(`Cannot ${action} ${path}: ${USERS_FAULT[code]}`);
  const full = code === 'ENOSPC' || code === 'EDQUOT';
  const cause = full ? 'the disk is full. Free some space and run again.' : message;
  return new ThermosphereError(`Cannot ${action} ${path}: ${cause}`, { cause: error });
}

/** Runs an action on a file, and words any failure for a user. */
export function withFile<T>(action: 'read' | 'write', path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}

/** What is at a path, if anything. */
export const statOf = (path: string, action: 'read' | 'write'): Stats | undefined =>
  withFile(action, path, () => statSync(path, { throwIfNoEntry: false }));
