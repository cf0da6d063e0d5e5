import { fromDayNumber, InputError } from '@thermosphere/units';
import { observedFrom1Au } from '../derived/radio-flux.js';
import { fluxOfMean, INDEX_NAMES, PLAIN_F107, type IndexName } from '../indices.js';
import { overlay, piece, type Piece } from '../piece.js';
import { blockMeans, trackOf, weatherOf, type SpaceWeather } from '../space-weather.js';
import { deriveDtc } from '../sources/derive-dtc.js';
import { computeMeans } from '../sources/means.js';
import { DERIVED, KINDS, OBSERVED, type Column, type Readings } from '../sources/readings.js';
import { checkedRepairs, repairBursts, repairGaps, type RepairOptions } from '../sources/repairs.js';

/** One piece for each run of values of one kind. */
function piecesOfColumn(column: Column, source: string): Piece[] {
  const { origin, values, notices } = column;
  return column.runs().map(({ start, end, kind }) =>
    piece({
      first: origin + start,
      last: origin + end - 1,
      values,
      origin,
      provenance: { source, kind: KINDS[kind - OBSERVED], notices },
    }),
  );
}

/** Lets each daily Ap stand for the eight values of its day. */
const asThreeHourly = (daily: Piece): Piece =>
  piece({
    first: 8 * daily.first,
    last: 8 * daily.last + 7,
    values: daily.values,
    origin: 8 * daily.origin,
    rate: 1 / 8,
    provenance: {
      ...daily.provenance,
      notices: daily.provenance.notices?.map((notice) => ({
        ...notice,
        first: 8 * notice.first,
        last: 8 * notice.last + 7,
      })),
      coarse: true,
    },
  });

/** A file with only 3-hour ap gives the daily Ap as their mean. */
function addDailyAp(readings: Readings): void {
  const ap3h = readings.find('ap3h');
  if (!ap3h || readings.find('ap')) return;
  const ap = readings.column('ap');
  blockMeans(ap3h.values, 8).forEach((mean, i) => ap.set(ap3h.origin / 8 + i, mean, ap3h.kinds[8 * i]));
}

/** Penticton measures the day's F10.7 at this hour, UTC. */
const MEASURED_AT = 20;

/** Density models want the flux at the Earth, so one that is known only at 1 AU is brought back. */
function addObservedFlux(readings: Readings): void {
  const adjusted = readings.find('f107Adjusted');
  if (!adjusted || readings.find('f107')) return;
  const f107 = readings.column('f107');
  adjusted.values.forEach((value, i) => {
    const [day, kind] = [adjusted.origin + i, adjusted.kinds[i]];
    if (Number.isNaN(value)) return;
    f107.set(
      day,
      observedFrom1Au(value, fromDayNumber(day + MEASURED_AT / 24)),
      kind === OBSERVED ? DERIVED : kind,
    );
  });
}

/** Turns what a reader found into a source: repairs it, and adds the means and cadences that follow from it. */
export function assemble(readings: Readings, source: string, options: RepairOptions): SpaceWeather {
  const { bursts, longestGapDays } = checkedRepairs(options);
  if (!INDEX_NAMES.some((index) => readings.find(index)))
    throw new InputError('There is no usable value of any index.');
  const [f107, adjusted] = [readings.find('f107'), readings.find('f107Adjusted')];
  if (adjusted) repairBursts(adjusted, undefined, bursts, source);
  if (f107) repairBursts(f107, readings.find('f107a'), bursts, source);
  addObservedFlux(readings);
  addDailyAp(readings);

  const own = new Map<IndexName, Piece[]>();
  for (const index of INDEX_NAMES) {
    const column = readings.find(index);
    if (column && index !== 'xrayBackground') repairGaps(column, longestGapDays, source);
    own.set(index, column ? piecesOfColumn(column, source) : []);
  }

  const weather: SpaceWeather = weatherOf((index): readonly Piece[] => {
    const pieces = own.get(index)!;
    if (index === 'ap3h') return overlay(pieces, own.get('ap')!.map(asThreeHourly));
    if (pieces.length > 0) return pieces;
    const hasS10 = own.get('s10')!.length > 0;
    const plain = PLAIN_F107[index];
    if (plain) return hasS10 ? trackOf(weather, plain).pieces : [];
    if (index === 'dtc') return hasS10 && readings.find('ap') ? deriveDtc(weather, own.get('s10')!) : [];
    const flux = fluxOfMean(index);
    return flux ? computeMeans(flux, own.get(flux)!, own.get(flux)!) : [];
  });
  return weather;
}
