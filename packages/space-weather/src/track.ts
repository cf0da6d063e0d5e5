import { CoverageError, requireTime, type Instant } from '@thermosphere/units';
import { explainMiss } from './explain-miss.js';
import { INDICES, slotLength, slotOf, startOfSlot, type IndexName } from './indices.js';
import type { DriverKind, DriverSpan } from './spans.js';

/** Something to tell a user whose result rests on the slots from `first` to `last`. */
export interface Notice {
  readonly first: number;
  readonly last: number;
  readonly text: string;
  /** Notices with the same text make one warning, which lists their details. */
  readonly detail?: string;
  /** The values in these slots are ours, not the source's. */
  readonly isRepair?: boolean;
}

/** A notice for every date. */
export const always = (text: string): Notice => ({ first: -Infinity, last: Infinity, text });

const MOST_DETAILS = 30;

function wordNotices(notices: readonly Notice[]): string[] {
  return [...new Set(notices.map(({ text }) => text))].map((text) => {
    const details = [...new Set(notices.flatMap((notice) => (notice.text === text && notice.detail) || []))];
    const rest =
      details.length > MOST_DETAILS
        ? ` and ${details.length - MOST_DETAILS} more, which a shorter span lists`
        : '';
    return details.length === 0 ? text : `${text}: ${details.slice(0, MOST_DETAILS).join(', ')}${rest}.`;
  });
}

export interface Provenance {
  readonly source: string;
  readonly kind: DriverKind;
  readonly notices?: readonly Notice[];
  /** Daily values stand in for 3-hour ones. */
  readonly coarse?: boolean;
  /** A scenario that nobody asked for, which follows the records. */
  readonly standsIn?: boolean;
  /** An 81-day mean that the source did not publish, and that more neighbouring days can improve. */
  readonly computedMean?: boolean;
}

/**
 * An unbroken run of one index from one source. A slot is a day, a 3-hour interval or an hour since 1970.
 * Records, constants and monthly tables share this one shape, so that a lookup is one piece of code.
 */
export interface Piece {
  readonly first: number;
  readonly last: number;
  readonly values: Float64Array;
  /** The slot of `values[0]`. */
  readonly origin: number;
  /** Values for each slot: 1 for a record, 0 for a constant. */
  readonly rate: number;
  /** Interpolates between values, rather than holding each. */
  readonly smooth: boolean;
  readonly provenance: Provenance;
}

type PieceFields = Pick<Piece, 'first' | 'last' | 'values' | 'provenance'> & Partial<Piece>;

export function piece({
  first,
  last,
  values,
  origin = first,
  rate = 1,
  smooth = false,
  provenance,
}: PieceFields): Piece {
  return { first, last, values, origin, rate, smooth, provenance };
}

/** Whether a piece is of a record or a forecast, and not of a scenario. */
export const isRecorded = ({ provenance }: Piece): boolean => provenance.kind !== 'scenario';

/** The parts of some pieces that lie from one slot to another. */
export const clip = (pieces: readonly Piece[], first: number, last: number): Piece[] =>
  pieces
    .filter((part) => part.last >= first && part.first <= last)
    .map((part) => piece({ ...part, first: Math.max(first, part.first), last: Math.min(last, part.last) }));

/** The upper pieces, and the lower ones where no upper one lies. Both are in order of time. */
export function overlay(upper: readonly Piece[], lower: readonly Piece[]): readonly Piece[] {
  if (upper.length === 0 || lower.length === 0) return upper.length === 0 ? lower : upper;
  const joined: Piece[] = [];
  let free = -Infinity;
  for (const part of upper) {
    if (part.first > free) joined.push(...clip(lower, free, part.first - 1));
    joined.push(part);
    free = part.last + 1;
  }
  return joined.concat(clip(lower, free, Infinity));
}

/** One piece for each run of values that are not NaN. */
export function piecesOf(origin: number, values: Float64Array, provenance: Provenance): Piece[] {
  const pieces: Piece[] = [];
  for (let end = 0; end < values.length; end++) {
    const start = end;
    while (end < values.length && !Number.isNaN(values[end])) end++;
    if (end > start)
      pieces.push(piece({ first: origin + start, last: origin + end - 1, values, origin, provenance }));
  }
  return pieces;
}

/** The same pieces, with more to say about them. */
export const withNotices = (pieces: readonly Piece[], ...notices: Notice[]): Piece[] =>
  pieces.map((part) =>
    piece({
      ...part,
      provenance: { ...part.provenance, notices: [...(part.provenance.notices ?? []), ...notices] },
    }),
  );

const NOWHERE = piece({
  first: 1,
  last: 0,
  values: new Float64Array(1),
  provenance: { source: '', kind: 'scenario' },
});

/** One index through time, from any number of sources. */
export class Track {
  /** The piece that answered last, which nearly always answers next. */
  private recent = NOWHERE;

  constructor(
    readonly index: IndexName,
    readonly pieces: readonly Piece[],
  ) {}

  pieceAt(slot: number): Piece | undefined {
    return slot >= this.recent.first && slot <= this.recent.last ? this.recent : this.search(slot);
  }

  /** The value in a slot. A slot that no source covers is a `CoverageError`. */
  at(slot: number): number {
    const { values, origin, rate, smooth } = this.pieceAt(slot) ?? this.refuse(slot);
    const position = (slot - origin) * rate;
    const below = position | 0;
    return smooth ? values[below] + (position - below) * (values[below + 1] - values[below]) : values[below];
  }

  /** The mean from one slot to another. */
  mean(first: number, last: number): number {
    const part = this.pieceAt(first);
    let sum = 0;
    if (part && part.rate === 1 && last <= part.last) {
      for (let i = (first - part.origin) | 0; i <= last - part.origin; i++) sum += part.values[i];
    } else {
      for (let slot = first; slot <= last; slot++) sum += this.at(slot);
    }
    return sum / (last - first + 1);
  }

  /** The values from one slot to another, with NaN where there is none. */
  slice(first: number, last: number): Float64Array {
    const values = new Float64Array(Math.max(0, last - first + 1)).fill(NaN);
    for (const part of clip(this.pieces, first, last)) {
      for (let slot = part.first; slot <= part.last; slot++) values[slot - first] = this.at(slot);
    }
    return values;
  }

  /** The sources between two times, for a model that reads each value `lag` ms late. */
  spans(from: Instant, to: Instant, lag = 0): DriverSpan[] {
    const { index } = this;
    const parts = clip(
      this.pieces,
      slotOf(index, requireTime('from', from) - lag),
      slotOf(index, requireTime('to', to) - lag),
    );
    return parts.map(({ first, last, provenance: { kind, source, notices = [], standsIn } }) => {
      // A run that starts today is not one in the past, though it reads the indices of the days before.
      const earliest = standsIn ? first + Math.ceil(lag / slotLength(index)) : first;
      return {
        from: Math.max(from, startOfSlot(index, first) + lag) as Instant,
        to: Math.min(to, startOfSlot(index, last + 1) + lag) as Instant,
        kind,
        source,
        indices: [INDICES[index].label],
        warnings: wordNotices(notices.filter((notice) => notice.last >= earliest && notice.first <= last)),
      };
    });
  }

  /** The stretches between two times whose values are repairs. */
  repairs(from: Instant, to: Instant): Pick<DriverSpan, 'from' | 'to'>[] {
    return clip(this.pieces, slotOf(this.index, from), slotOf(this.index, to)).flatMap((part) =>
      (part.provenance.notices ?? [])
        .filter((notice) => notice.isRepair && notice.last >= part.first && notice.first <= part.last)
        .map((notice) => ({
          from: startOfSlot(this.index, Math.max(notice.first, part.first)),
          to: startOfSlot(this.index, Math.min(notice.last, part.last) + 1),
        })),
    );
  }

  private search(slot: number): Piece | undefined {
    let low = 0;
    let high = this.pieces.length - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const part = this.pieces[middle];
      if (slot < part.first) high = middle - 1;
      else if (slot <= part.last) return (this.recent = part);
      else low = middle + 1;
    }
    return undefined;
  }

  private refuse(slot: number): never {
    throw new CoverageError(explainMiss(this.index, this.pieces, slot));
  }
}
