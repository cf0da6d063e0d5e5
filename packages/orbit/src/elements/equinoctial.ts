import {
  EARTH_MU,
  EARTH_RADIUS,
  metres,
  radians,
  TWO_PI,
  wrapAngle,
  type Instant,
} from '@thermosphere/units';
import type { MeanElements, OrbitalElements } from '../orbit.js';

/** The six elements of {@link Equinoctial}. */
export const ELEMENT_NAMES = ['a', 'h', 'k', 'p', 'q', 'longitude'] as const;

/**
 * Equinoctial elements, which are regular on circular and equatorial orbits (Broucke and Cefola 1972):
 * (k, h) = e (cos, sin)(ω + IΩ), (q, p) = tan(i/2)^I (cos, sin)Ω, and the mean longitude M + ω + IΩ.
 */
export class Equinoctial {
  a = NaN;
  h = NaN;
  k = NaN;
  p = NaN;
  q = NaN;
  longitude = NaN;
  /** The retrograde factor I: 1, or −1 to move the one singularity from i = 180° to i = 0. */
  sense = 1;

  get eccentricity(): number {
    return Math.sqrt(this.h * this.h + this.k * this.k);
  }

  /** In rad/s, by Kepler's third law. */
  get meanMotion(): number {
    return meanMotionOf(this.a);
  }

  /** In s. */
  get period(): number {
    return TWO_PI / this.meanMotion;
  }

  /** Above the equatorial radius. */
  get perigeeAltitude(): number {
    return this.a * (1 - this.eccentricity) - EARTH_RADIUS;
  }

  get meanAnomaly(): number {
    return this.longitude - Math.atan2(this.h, this.k);
  }

  copy(): Equinoctial {
    const copy = new Equinoctial();
    copy.a = this.a;
    copy.h = this.h;
    copy.k = this.k;
    copy.p = this.p;
    copy.q = this.q;
    copy.longitude = this.longitude;
    copy.sense = this.sense;
    return copy;
  }
}

/** Kepler's third law. */
export const meanMotionOf = (semiMajorAxis: number): number =>
  Math.sqrt(EARTH_MU / semiMajorAxis) / semiMajorAxis;

/** An angle brought into −π to π. */
export const signedAngle = (angle: number): number => wrapAngle(angle + Math.PI) - Math.PI;

export function fromClassical(classical: OrbitalElements): Equinoctial {
  const { eccentricity, inclination, node } = classical;
  const elements = new Equinoctial();
  elements.sense = inclination > Math.PI / 2 ? -1 : 1;
  const perigee = classical.argumentOfPerigee + elements.sense * node;
  const tilt = Math.tan((elements.sense > 0 ? inclination : Math.PI - inclination) / 2);
  elements.a = classical.semiMajorAxis;
  elements.h = eccentricity * Math.sin(perigee);
  elements.k = eccentricity * Math.cos(perigee);
  elements.p = tilt * Math.sin(node);
  elements.q = tilt * Math.cos(node);
  elements.longitude = classical.meanAnomaly + perigee;
  return elements;
}

/** Classical elements. An equatorial orbit gets its node at the equinox; a circular one, its perigee at the node. */
export function toClassical(elements: Equinoctial, epoch: Instant): OrbitalElements {
  const { h, k, p, q, sense, eccentricity } = elements;
  const tilt = 2 * Math.atan(Math.sqrt(p * p + q * q));
  const node = tilt > 0 ? Math.atan2(p, q) : 0;
  const perigee = eccentricity > 0 ? Math.atan2(h, k) : sense * node;
  return {
    kind: 'osculating',
    epoch,
    semiMajorAxis: metres(elements.a),
    eccentricity,
    inclination: radians(sense > 0 ? tilt : Math.PI - tilt),
    node: wrapAngle(node),
    argumentOfPerigee: wrapAngle(perigee - sense * node),
    meanAnomaly: wrapAngle(elements.longitude - perigee),
  };
}

/** Mean equinoctial elements in the form that results give. */
export function reportMean(mean: Equinoctial, epoch: Instant): MeanElements {
  // Spelt out, because spreading an object is slow enough to show in a history of a thousand rows.
  const { semiMajorAxis, eccentricity, inclination, node, argumentOfPerigee, meanAnomaly } = toClassical(
    mean,
    epoch,
  );
  return {
    kind: 'mean',
    epoch,
    semiMajorAxis,
    eccentricity,
    inclination,
    node,
    argumentOfPerigee,
    meanAnomaly,
    perigeeAltitude: metres(mean.perigeeAltitude),
    apogeeAltitude: metres(semiMajorAxis * (1 + eccentricity) - EARTH_RADIUS),
  };
}
