// Tells wild element sets and manoeuvres from drag.
import { median } from '@thermosphere/series';
import { metres, type Instant, type Metres } from '@thermosphere/units';
import { observedFalls, type Observation } from './observations.js';

/** A lasting change of an orbit's size that drag cannot have made. */
export interface Manoeuvre {
  /** The epochs of the element sets on either side of it. */
  readonly from: Instant;
  readonly to: Instant;
  /** The change of semi-major axis, beyond that due to drag. */
  readonly change: Metres;
}

/** A step counts if it exceeds both this many metres and this many times the scatter. */
const LEAST_STEP = 50;
const LEAST_SCATTERS = 8;
/** A storm that the drivers do not know of can multiply drag by about this much. */
const STORM_FACTOR = 6;
/** The longest run of wild sets that is told from two manoeuvres that cancel. */
const LONGEST_WILD_RUN = 2;
/** Of a normal distribution. */
const SIGMA_OVER_MEDIAN_DEVIATION = 1.4826;

/** The standard deviation of a normal scatter, from its median deviation, so that wild values do not count. */
function robustScatter(values: readonly number[]): number {
  const centre = median(values);
  return SIGMA_OVER_MEDIAN_DEVIATION * median(values.map((value) => Math.abs(value - centre)));
}

/** A history, sorted out. */
export interface Screening {
  /** The runs of good observations between manoeuvres. */
  readonly arcs: readonly Observation[][];
  readonly manoeuvres: readonly Manoeuvre[];
}

/** Screens observations against a model's falls between them, which may be wrong by any one factor. */
export function screen(observations: readonly Observation[], modelled: readonly number[]): Screening {
  const observed = observedFalls(observations);
  const ratios = observed
    .map((fall, step) => fall / modelled[step])
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  const scale = ratios.length > 0 ? median(ratios) : 0;
  const surprises = observed.map((fall, step) => scale * modelled[step] - fall);
  // Too few steps have no scatter to speak of.
  const scatter = surprises.length >= 5 ? robustScatter(surprises) : 0;
  const threshold = Math.max(LEAST_STEP, LEAST_SCATTERS * scatter);

  /** The rise from one observation to a later one that drag cannot explain, or zero. */
  function unexplained(from: number, to: number): number {
    const rise = observations[to].semiMajorAxis - observations[from].semiMajorAxis;
    const drag = scale * modelled.slice(from, to).reduce((sum, fall) => sum + fall);
    return rise > threshold || -rise > STORM_FACTOR * Math.abs(drag) + threshold ? rise + drag : 0;
  }

  /** The next observation that is neither wild nor beyond a manoeuvre, if there is one. */
  function nextInAgreement(from: number): number | undefined {
    const step = surprises[from];
    const last = Math.min(from + 1 + LONGEST_WILD_RUN, observations.length - 1);
    for (let to = from + 2; to <= last && Math.abs(step) > threshold; to++) {
      // A wild set is undone by a step back; a boost is only worn away by drag.
      const isUndone = Math.abs(step + surprises[to - 1]) < Math.abs(step) / 2;
      if (isUndone && unexplained(from, to) === 0) return to;
    }
    return unexplained(from, from + 1) === 0 ? from + 1 : undefined;
  }

  const arcs = [[observations[0]]];
  const manoeuvres: Manoeuvre[] = [];
  for (let at = 0; at < observations.length - 1;) {
    const next = nextInAgreement(at);
    if (next === undefined) {
      const [from, to] = [observations[at].time, observations[at + 1].time];
      const change = unexplained(at, at + 1);
      // Thrust that lasts through several sets is one manoeuvre.
      const begun = manoeuvres.at(-1)?.to === from ? manoeuvres.pop() : undefined;
      manoeuvres.push({ from: begun?.from ?? from, to, change: metres((begun?.change ?? 0) + change) });
      arcs.push([]);
    }
    at = next ?? at + 1;
    arcs.at(-1)!.push(observations[at]);
  }
  return { arcs, manoeuvres };
}
