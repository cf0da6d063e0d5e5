import {
  after,
  ConvergenceError,
  dayNumber,
  elapsed,
  fromDayNumber,
  isoTime,
  seconds,
  SECONDS_PER_DAY,
  type Instant,
} from '@thermosphere/units';
import { Equinoctial } from '../elements/equinoctial.js';
import { Place } from '../geodetic.js';
import { requireStillInOrbit, type Run, type Stop } from '../run.js';
import { Quadrature } from './quadrature.js';
import { Rates } from './rates.js';
import {
  dragCrowding,
  dragPoints,
  forcePoints,
  paceOf,
  perigeeRate,
  roughLifetime,
  stiffnessOf,
} from './resolution.js';
import { holdTruePerigee, LEAST_TIDAL_ECCENTRICITY } from './short-period.js';
import { addZonalRates } from './zonal-rates.js';

const MOST_STEPS = 2e7;
/** The most that one step may change the orbit, in scale heights. */
const STEP_CHANGE = 0.05;
/** The Moon swings the perigee of an eccentric orbit once a fortnight, and a step of a day gets 1% of that wrong. */
const LONGEST_TIDAL_STEP = SECONDS_PER_DAY / 3;
/** Averaging ends when about this many revolutions are left. */
const LAST_REVOLUTIONS = 3;
/** Re-entry may slip by a revolution, so a whole life of fewer revolutions than this is not averaged. */
const SHORTEST_LIFE = 200;
/** A step is taken again, with more points, if drag has changed by this factor since the step before. */
const SURPRISE = 1.4;
/** The most that J2 holds a spacecraft below its mean perigee, m. */
const DEEPEST_OFFSET = 11e3;
/** The fastest that a turning perigee slides on to the Earth's bulge, m/s. */
const BULGE_RATE = 2e3 / SECONDS_PER_DAY;
/** A margin for the short-period terms that the lowest altitude leaves out, m. */
const ALTITUDE_MARGIN = 1e3;

/**
 * Integrates the singly averaged equations by the midpoint rule, with the middle predicted from the step
 * before. No step crosses a UTC midnight, so every day's indices count, and count for that day alone.
 */
export class AveragedPropagator {
  private readonly quadrature: Quadrature;
  private readonly place: Place;
  private readonly middle = new Equinoctial();
  private readonly rates = new Rates();
  /** When the rates hold. */
  private ratesTime = NaN as Instant;
  /** The part of the semi-major axis's rate that drag causes. */
  private dragRate = 0;
  private steps = 0;

  constructor(private readonly run: Run) {
    this.quadrature = new Quadrature(run.zonalHarmonics, run.otherForces);
    this.place = new Place(run.earthShape);
  }

  /** Goes from mean elements to the end of the run, or to the point where averaging no longer holds. */
  advance(start: Instant, initial: Equinoctial): Stop {
    const { rates, run } = this;
    const { recorder } = run;
    const mean = initial.copy();
    let time = start;
    if (time < run.end) this.findRates(mean, time, time, 1);

    while (time < run.end) {
      const end = this.solveStep(mean, time);
      if (end === time) break;
      const duration = elapsed(time, end);
      while (recorder.nextTime < end) {
        recorder.record(
          rates.advance(mean, elapsed(time, recorder.nextTime), duration / 2, new Equinoctial()),
        );
      }
      rates.advance(mean, duration, duration / 2, mean);
      time = end;
      requireStillInOrbit(mean, time);
      if (++this.steps > MOST_STEPS)
        throw new ConvergenceError(`Averaging ran out of steps on ${isoTime(time)}.`);
    }
    return { time, mean, reentered: false };
  }

  /** Chooses a step and finds the rates at its middle. Returns its end, or its start if no step can be made. */
  private solveStep(mean: Equinoctial, time: Instant): Instant {
    const { rates, middle } = this;
    const limit = Math.min(fromDayNumber(dayNumber(time) + 1), this.run.end) as Instant;
    let longest = this.longestStep(mean, time);

    for (let attempt = 0; longest > 0; attempt++) {
      const pieces = Math.ceil(elapsed(time, limit) / longest);
      const duration = elapsed(time, limit) / pieces;
      const end = pieces <= 1 ? limit : after(time, seconds(duration));
      const expected = this.dragRate;
      rates.advance(mean, elapsed(time, end) / 2, elapsed(time, this.ratesTime), middle);
      this.findRates(middle, time, end, attempt === 0 ? 1 : 3);

      const allowed = this.longestStep(mean, time);
      const change = this.dragRate / expected;
      const surprised = attempt === 0 && (change > SURPRISE || change < 1 / SURPRISE);
      if (!surprised && elapsed(time, end) <= 1.5 * allowed) return end;
      // Each rejection after the first shortens the step by a third or more, so this ends.
      longest = allowed;
    }
    return time;
  }

  /** The longest step, in s, that the present rates allow; zero once the orbit must be followed step by step. */
  private longestStep(mean: Equinoctial, time: Instant): number {
    const { rates, run } = this;
    const { period, perigeeAltitude } = mean;
    const revolutionsLeft = 1 / (paceOf(mean, rates.a) * period);
    if (revolutionsLeft < LAST_REVOLUTIONS) return 0;
    if (elapsed(run.epoch, time) + roughLifetime(mean, rates.a) < SHORTEST_LIFE * period) return 0;
    const accurate = STEP_CHANGE / run.refinement / stiffnessOf(mean, rates);
    const isTidal = run.sunAndMoon && mean.eccentricity > LEAST_TIDAL_ECCENTRICITY;
    const longest = Math.min(
      Math.max(accurate, period / 100),
      isTidal ? LONGEST_TIDAL_STEP : SECONDS_PER_DAY,
    );

    const closing = 2 * (Math.abs(perigeeRate(mean, rates)) + BULGE_RATE);
    const threshold = run.reentryAltitude + ALTITUDE_MARGIN + closing * period;
    if (perigeeAltitude - DEEPEST_OFFSET - closing * longest > threshold) return longest;
    const clearance = this.quadrature.lowestAltitude(mean, this.place) - threshold;
    return clearance > 0 ? Math.min(longest, clearance / closing + period / 2) : 0;
  }

  private findRates(mean: Equinoctial, start: Instant, end: Instant, effort: number): void {
    const { quadrature, rates, run } = this;
    const age = elapsed(run.epoch, start);
    const crowding = dragCrowding(mean);
    const points = dragPoints(crowding, paceOf(mean, this.dragRate), age);

    rates.clear();
    quadrature.prepare(mean, start, end, this.steps);
    quadrature.add(run.drag, Math.round(points * effort * run.refinement), crowding, rates);
    if (run.zonalHarmonics) holdTruePerigee(quadrature.ellipse, rates);
    this.dragRate = rates.a;
    for (let index = 0; index < run.otherForces.length; index++) {
      const force = run.otherForces[index];
      quadrature.add(force, Math.round(forcePoints(force, age) * run.refinement), 0, rates);
    }
    if (run.zonalHarmonics) addZonalRates(quadrature.ellipse, rates);
    this.ratesTime = ((start + end) / 2) as Instant;
  }
}
