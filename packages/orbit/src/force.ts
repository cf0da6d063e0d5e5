import {
  InputError,
  isoTime,
  quote,
  type Instant,
  type Metres,
  type MetresPerSecond,
} from '@thermosphere/units';
import type { Vector3 } from './orbit.js';
import { newVector, type MutableVector } from './vector.js';

/** Where a spacecraft is and how it moves. The object is reused, so a force must not keep it. */
export interface SpacecraftMotion {
  readonly time: Instant;
  readonly position: Vector3<Metres>;
  readonly velocity: Vector3<MetresPerSecond>;
}

/**
 * A perturbing force. One of your own needs only a name and an acceleration: `predictLifetime` averages
 * it round the orbit, and `propagateStepByStep` applies it as it stands.
 */
export interface Force {
  /** The name that results show, such as `drag`. */
  readonly name: string;
  /** The acceleration in m/s². It is read at once, so one array may be returned again and again. */
  acceleration(motion: SpacecraftMotion): Vector3;
  /** The fewest points round the orbit that its average needs in a step of up to a day; 32 by default. */
  readonly points?: number;
  /**
   * Set this if the force depends on neither the time of day nor the exact height, as the Moon's pull does
   * not. Its points then share one instant and lie on the mean ellipse, which is quicker.
   */
  readonly slow?: boolean;
}

/** A {@link SpacecraftMotion} that a hot loop overwrites. */
export class MutableMotion implements SpacecraftMotion {
  time = NaN as Instant;
  readonly position = newVector() as MutableVector & Vector3<Metres>;
  readonly velocity = newVector() as MutableVector & Vector3<MetresPerSecond>;
}

/** A force's acceleration, or a refusal that names the force if it is not three finite numbers. */
export function accelerationOf(force: Force, motion: SpacecraftMotion): Vector3 {
  const acceleration = force.acceleration(motion);
  if (acceleration && Number.isFinite(acceleration[0] + acceleration[1] + acceleration[2]))
    return acceleration;
  throw new InputError(
    `The force ${quote(force.name)} must give three finite numbers, in m/s², but did not on ${isoTime(motion.time)}.`,
  );
}
