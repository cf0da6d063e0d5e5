import { TWO_PI, type Instant } from '@thermosphere/units';
import { Ellipse } from '../elements/ellipse.js';
import type { Equinoctial } from '../elements/equinoctial.js';
import { accelerationOf, MutableMotion, type Force } from '../force.js';
import type { Place } from '../geodetic.js';
import { setVector } from '../vector.js';
import type { Rates } from './rates.js';
import { displace, keplerShare, oblatenessOffset, speedRatio, TidalOffset } from './short-period.js';

// From step to step the points shift round the orbit, and through the day, by these irrational parts of
// their spacing. What a few points miss in one step, the next steps then make good instead of repeating.
const ORBIT_SHIFT = (Math.sqrt(5) - 1) / 2;
const TIME_SHIFT = Math.SQRT2 - 1;

const ALTITUDE_POINTS = 90;

const fraction = (value: number): number => value - Math.floor(value);
const commonDivisor = (m: number, n: number): number => (n === 0 ? m : commonDivisor(n, m % n));

/** A stride that visits each of `count` time slots once, and parts neighbours well: a rank-1 lattice rule. */
function latticeStride(count: number): number {
  let stride = Math.round(count * (1 - ORBIT_SHIFT));
  while (commonDivisor(count, stride) > 1) stride++;
  return stride;
}

/** Averages forces round a mean orbit and over a step, by the trapezoidal rule in an angle. */
export class Quadrature {
  readonly ellipse = new Ellipse();
  private readonly motion = new MutableMotion();
  private start = NaN;
  private span = NaN;
  private orbitShift = 0;
  private timeShift = 0;
  private stepNumber = 0;
  private readonly tides: TidalOffset;
  private tidalOffset = 0;

  constructor(
    private readonly zonalHarmonics: boolean,
    forces: readonly Force[],
  ) {
    this.tides = new TidalOffset(forces.filter((force) => force.slow));
  }

  /** Sets the orbit, and the step with its number in the run. */
  prepare(mean: Equinoctial, start: Instant, end: Instant, stepNumber: number): void {
    this.ellipse.set(mean);
    this.tidalOffset = this.tides.atPerigee(this.ellipse, ((start + end) / 2) as Instant);
    this.start = start;
    this.span = end - start;
    this.stepNumber = stepNumber;
    this.orbitShift = fraction(stepNumber * ORBIT_SHIFT);
    this.timeShift = fraction(0.5 + stepNumber * TIME_SHIFT);
  }

  /**
   * Adds a force's mean rates. The points are even in an angle θ with cos E = (cos θ + b)/(1 + b cos θ), so
   * a `crowding` b from 0 towards 1 draws them from even steps of eccentric anomaly E in towards perigee.
   */
  add(force: Force, count: number, crowding: number, rates: Rates): void {
    const { ellipse, motion } = this;
    const spacing = TWO_PI / count;
    const cosSpacing = Math.cos(spacing);
    const sinSpacing = Math.sin(spacing);
    // The shift counts from the frame's axis, since the perigee of a near-circular orbit wanders.
    const cosShift = Math.cos(spacing * this.orbitShift);
    const sinShift = Math.sin(spacing * this.orbitShift);
    let cos = cosShift * ellipse.cosPerigee + sinShift * ellipse.sinPerigee;
    let sin = sinShift * ellipse.cosPerigee - cosShift * ellipse.sinPerigee;
    const squeeze = Math.sqrt(1 - crowding * crowding);
    const stride = force.slow ? 0 : latticeStride(count);

    for (let point = 0; point < count; point++) {
      const inverse = 1 / (1 + crowding * cos);
      ellipse.moveTo((cos + crowding) * inverse, squeeze * sin * inverse).writeTo(motion);
      const coupling = force.slow ? 1 : this.moveToTrueState();
      // The slots go round from step to step, or a part of the orbit would always meet the same longitudes.
      const slot = (point * stride + this.stepNumber) % count;
      const partOfStep = force.slow ? 0.5 : (slot + this.timeShift) / count;
      motion.time = (this.start + this.span * partOfStep) as Instant;
      // dM = (r/a) dE, and dE = √(1 − b²) dθ/(1 + b cos θ).
      const weight = (coupling * ellipse.radius * squeeze * inverse) / (ellipse.elements.a * count);
      rates.addAcceleration(ellipse, accelerationOf(force, motion), weight);

      const turned = cos * cosSpacing - sin * sinSpacing;
      sin = sin * cosSpacing + cos * sinSpacing;
      cos = turned;
    }
  }

  /** The least altitude round a mean orbit, to some tens of metres. */
  lowestAltitude(mean: Equinoctial, place: Place): number {
    let lowest = Infinity;
    this.ellipse.set(mean);
    for (let point = 0; point < ALTITUDE_POINTS; point++) {
      const anomaly = (TWO_PI * point) / ALTITUDE_POINTS;
      this.ellipse.moveTo(Math.cos(anomaly), Math.sin(anomaly)).writeTo(this.motion);
      this.moveToTrueState();
      lowest = Math.min(lowest, place.altitudeOf(this.motion.position));
    }
    return lowest;
  }

  /** Leaves the mean ellipse for the true radius and speed. Returns the factor by which J2 changes a force's effect. */
  private moveToTrueState(): number {
    const { ellipse, motion } = this;
    displace(motion, ellipse, this.tidalOffset + (this.zonalHarmonics ? oblatenessOffset(ellipse) : 0));
    if (!this.zonalHarmonics) return 1;
    const { velocity } = motion;
    const ratio = speedRatio(motion, ellipse);
    setVector(velocity, ratio * velocity[0], ratio * velocity[1], ratio * velocity[2]);
    return ratio * keplerShare(ellipse);
  }
}
