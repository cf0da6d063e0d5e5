import { recogniseFormat } from '@thermosphere/space-weather';
import { statSync } from 'node:fs';
import { recogniseCoefficients } from './coefficient-files.js';
import { withFile } from '../files/file-errors.js';
import { dataFolder, findDataFiles } from './find-files.js';

const isFolder = (path: string): boolean =>
  withFile('read', path, () => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);

/** The records and coefficients in the folders among some paths, or else in the data folder: no output may replace one. */
export function recordsInFolders(paths: readonly string[]): string[] {
  return (paths.length > 0 ? paths : [dataFolder()])
    .filter(isFolder)
    .flatMap((folder) => findDataFiles([folder]))
    .filter(({ head }) => recogniseFormat(head) ?? recogniseCoefficients(head))
    .map(({ path }) => path);
}
