import { recogniseFormat } from '@thermosphere/space-weather';
import { recogniseCoefficients } from './coefficient-files.js';
import { statOf } from '../files/file-errors.js';
import { dataFolder, findDataFiles, type DataFile } from './find-files.js';

/** Whether a file holds space weather or a model's coefficients. */
export const isRecord = ({ head }: DataFile): boolean =>
  (recogniseFormat(head) ?? recogniseCoefficients(head)) !== undefined;

/** The records and coefficients in the folders among some paths, or else in the data folder: no output may replace one. */
export function recordsInFolders(paths: readonly string[]): string[] {
  return (paths.length > 0 ? paths : [dataFolder()])
    .filter((path) => statOf(path, 'read')?.isDirectory())
    .flatMap((folder) => findDataFiles([folder]))
    .filter(isRecord)
    .map(({ path }) => path);
}
