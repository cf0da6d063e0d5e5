import { FORMATS } from '../formats/all.js';
import type { Format } from '../formats/format.js';
import { solfsmy } from '../formats/jacchia-bowman.js';
import { fluxOfMean, INDICES, type IndexName } from '../indices.js';
import { clip, overlay, type Piece } from '../piece.js';
import { trackOf, weatherOf, type SpaceWeather } from '../space-weather.js';
import { layered } from '../sources/chain.js';
import { deriveDtc } from '../sources/derive-dtc.js';

/** A recognised file, which is parsed when one of its indices is first needed. It gives nothing if it is damaged. */
export interface RecordFile {
  readonly format: Format;
  read(): SpaceWeather | undefined;
}

/** The index whose presence implies another's. */
const parentOf = (index: IndexName): IndexName => (index === 'ap3h' ? 'ap' : (fluxOfMean(index) ?? index));

function piecesIn(file: RecordFile, index: IndexName): readonly Piece[] {
  const weather = file.format.holds.includes(parentOf(index)) && file.read();
  return weather ? trackOf(weather, index).pieces : [];
}

const isPredicted = ({ provenance }: Piece): boolean => provenance.kind === 'predicted';
export const observations = (pieces: readonly Piece[]): Piece[] =>
  pieces.filter((part) => !isPredicted(part));
export const lastSlot = (pieces: readonly Piece[]): number => pieces.at(-1)?.last ?? -Infinity;

/** Best first: by each of some scores, the highest first, and then by format. */
function ranked(files: readonly RecordFile[], scores: (file: RecordFile) => number[]): RecordFile[] {
  return files
    .map((file) => ({ file, score: [...scores(file), -FORMATS.indexOf(file.format)] }))
    .sort((a, b) => a.score.map((value, i) => b.score[i] - value).find(Boolean) ?? 0)
    .map(({ file }) => file);
}

const lastObserved = (file: RecordFile, index: IndexName): number =>
  lastSlot(observations(piecesIn(file, index)));

/** Within a folder, observed beats predicted, and then the file that reaches the latest date. */
function folderLayers(files: readonly RecordFile[], index: IndexName): (readonly Piece[])[] {
  const parent = parentOf(index);
  const holders = files.filter((file) => piecesIn(file, index).length > 0);
  const observed = ranked(holders, (file) => [lastObserved(file, parent)]).map((file) =>
    observations(piecesIn(file, index)),
  );
  const lastDay = (file: RecordFile): number =>
    Math.max(lastSlot(piecesIn(file, 'f107')), lastSlot(piecesIn(file, parent)) / INDICES[parent].perDay);
  // An old forecast must not fill a gap between observations.
  const end = Math.max(...observed.map(lastSlot));
  const predicted = ranked(holders, (file) => [lastDay(file), lastObserved(file, parent)]).map((file) =>
    clip(piecesIn(file, index).filter(isPredicted), end + 1, Infinity),
  );
  return [...observed, ...predicted];
}

/**
 * Joins the files of several folders, the first folder on top. JB2008's solar indices come from one release,
 * since releases differ on past days. Where they have no dTc beside them, it is derived.
 */
export function joinRecords(folders: readonly (readonly RecordFile[])[]): SpaceWeather {
  const bestRelease = (): RecordFile | undefined =>
    folders.flatMap((files) =>
      ranked(
        files.filter((file) => file.format === solfsmy && file.read()),
        (file) => [lastObserved(file, 'm10')],
      ),
    )[0];
  const joined = layered((index) => {
    const isOfRelease = parentOf(index) !== 'f107' && solfsmy.holds.includes(parentOf(index));
    const release = isOfRelease ? bestRelease() : undefined;
    const isUsed = (file: RecordFile): boolean => !release || file.format !== solfsmy || file === release;
    return folders.flatMap((files) => folderLayers(files.filter(isUsed), index));
  });
  return weatherOf((index) => {
    const { pieces } = trackOf(joined, index);
    if (index !== 'dtc') return pieces;
    const solar = trackOf(joined, 's10').pieces;
    const lacksDtc = ({ first, last }: Piece): boolean =>
      !pieces.some((part) => part.first <= 24 * first && part.last >= 24 * last);
    return overlay(pieces, deriveDtc(joined, solar.filter(lacksDtc)));
  });
}
