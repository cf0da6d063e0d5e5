// Bowman et al. (2008) outline how a storm is found in Dst. The thresholds, in nT and hours, are those of their program.

/** The hours that divide a storm into its phases, as indices into hourly Dst. */
export interface Landmarks {
  readonly onset: number;
  readonly minimum: number;
  /** Where the fast recovery gives way to the slow one. */
  readonly slopeChange: number;
  readonly end: number;
  /** A new storm began before this one was over. */
  readonly isInterrupted: boolean;
}

const STORM_LEVEL = -75;
const QUIET_LEVEL = -40;
const LEAST_DEPTH = 50;
/** A change of this size reverses a storm's course. */
const REVERSAL = 75;
/** A rise of this size ends the main phase, even while Dst is still at storm level. */
const DECISIVE_RISE = 125;
/** Seen from a Dst above this, storm level further back belongs to an earlier storm. */
const BETWEEN_STORMS = -50;
/** Below this, the quiet hours before a storm are counted afresh. */
const DISTURBED_LEVEL = -60;
/** The trough lasts while Dst stays within this of its minimum. */
const TROUGH_DEPTH = 15;
/** A recovery of 100 nT a day, over the two hours of a centred difference, in whole nT. */
const SLOW_RECOVERY = 8;
const HOURS_TO_SETTLE = 6;
const LONGEST_FALL = 119;
const LONGEST_MAIN_PHASE = 72;

/** The lowest Dst before the storm has plainly turned. */
function findMinimum(dst: Float64Array, trigger: number): number {
  let minimum = trigger;
  for (let hour = trigger + 1; hour <= trigger + LONGEST_FALL && hour < dst.length; hour++) {
    if (dst[hour] < dst[minimum]) minimum = hour;
    const rise = dst[hour] - dst[minimum];
    const isQuietAgain = dst[hour] >= QUIET_LEVEL && dst[minimum] < STORM_LEVEL;
    if (rise > DECISIVE_RISE || (rise > REVERSAL && dst[hour] > STORM_LEVEL) || isQuietAgain) break;
  }
  return minimum;
}

/** The highest Dst, going back from the minimum until it is quiet or an earlier storm is met. */
function findOnset(dst: Float64Array, minimum: number, earliest: number): number {
  let onset = minimum;
  let quietHours = 0;
  for (let hour = minimum - 1; hour >= Math.max(earliest, minimum - LONGEST_MAIN_PHASE); hour--) {
    if (dst[hour] < STORM_LEVEL && dst[onset] > BETWEEN_STORMS) break;
    if (dst[hour] > dst[onset]) onset = hour;
    if (dst[hour] < DISTURBED_LEVEL) quietHours = 0;
    if (dst[hour] >= QUIET_LEVEL && ++quietHours === HOURS_TO_SETTLE) break;
  }
  return onset;
}

function findEnd(
  dst: Float64Array,
  minimum: number,
  depth: number,
): Pick<Landmarks, 'end' | 'isInterrupted'> {
  let endOfTrough = minimum;
  while (dst[endOfTrough + 1] <= dst[minimum] + TROUGH_DEPTH) endOfTrough++;
  // Recovery lasts at most 0.0075 day for each nT of depth.
  const latest = Math.min(dst.length - 1, endOfTrough + Math.max(1, Math.floor((18 * depth) / 100)));
  let highest = endOfTrough;
  let recoveredHours = 0;
  for (let hour = endOfTrough + 1; hour <= latest; hour++) {
    if (dst[hour] > dst[highest]) highest = hour;
    if (dst[hour] < dst[highest] - REVERSAL) return { end: highest, isInterrupted: true };
    if (dst[hour] > STORM_LEVEL && ++recoveredHours === HOURS_TO_SETTLE)
      return { end: hour, isInterrupted: false };
  }
  return { end: latest, isInterrupted: false };
}

/** The hour before the third in which Dst recovers by less than 100 nT a day. */
function findSlopeChange(dst: Float64Array, minimum: number, end: number): number {
  let slowHours = 0;
  let quietHours = 0;
  for (let hour = minimum + 2; hour <= end; hour++) {
    if (dst[hour + 1] - dst[hour - 1] <= SLOW_RECOVERY && ++slowHours === 3) return hour - 1;
    if (dst[hour] >= QUIET_LEVEL && ++quietHours === HOURS_TO_SETTLE) break;
  }
  return end;
}

/** Every storm in hourly Dst without gaps, in order of time. */
function stormsOfRun(dst: Float64Array): Landmarks[] {
  const storms: Landmarks[] = [];
  for (let hour = 0; hour < dst.length; hour++) {
    const previous = storms.at(-1);
    const interrupts = previous !== undefined && previous.isInterrupted && previous.end === hour - 1;
    if (!interrupts && dst[hour] > STORM_LEVEL) continue;
    const minimum = findMinimum(dst, hour);
    const onset = findOnset(dst, minimum, previous?.end ?? 0);
    const depth = dst[onset] - dst[minimum];
    if (!interrupts && depth < LEAST_DEPTH) continue;
    const { end, isInterrupted } = findEnd(dst, minimum, depth);
    storms.push({ onset, minimum, slopeChange: findSlopeChange(dst, minimum, end), end, isInterrupted });
    hour = end;
  }
  return storms;
}

/** Every storm in hourly Dst, in order of time. No storm reaches across a gap (NaN). */
export function findLandmarks(dst: Float64Array): Landmarks[] {
  const storms: Landmarks[] = [];
  for (let after = 0; after < dst.length; after++) {
    const first = after;
    while (Number.isFinite(dst[after])) after++;
    const run = dst.subarray(first, after);
    for (const { onset, minimum, slopeChange, end, isInterrupted } of stormsOfRun(run)) {
      storms.push({
        onset: first + onset,
        minimum: first + minimum,
        slopeChange: first + slopeChange,
        end: first + end,
        isInterrupted,
      });
    }
  }
  return storms;
}
