import type { Atmosphere } from '@thermosphere/atmosphere';
import {
  addDays,
  EARTH_RADIUS,
  elapsed,
  inKm,
  isoDate,
  OutOfRangeError,
  type Instant,
  type Metres,
} from '@thermosphere/units';
import { checkedShape, checkOptions, DEFAULT_MAX_DAYS, DEFAULT_REENTRY_ALTITUDE } from './check-options.js';
import { HIGHEST_APOGEE } from './elements/check.js';
import type { Equinoctial } from './elements/equinoctial.js';
import { Drag } from './forces/drag.js';
import { sunEphemeris } from './forces/ephemeris.js';
import type { Force } from './force.js';
import { radiationPressure } from './forces/radiation-pressure.js';
import { sunAndMoon } from './forces/sun-and-moon.js';
import type { EarthShape, LifetimeOptions, LifetimePrediction } from './prediction.js';
import { Recorder } from './recorder.js';
import { DEFAULT_COEFFICIENTS } from './spacecraft.js';

/** Where a propagator has got to. */
export interface Stop {
  readonly time: Instant;
  readonly mean: Equinoctial;
  readonly reentered: boolean;
}

/** Refuses to go on with an orbit that a force has pushed out of range. */
export function requireStillInOrbit({ a, eccentricity }: Equinoctial, time: Instant): void {
  if (eccentricity < 1 && a > 0 && a * (1 + eccentricity) < 1.3 * HIGHEST_APOGEE) return;
  throw new OutOfRangeError(
    `On ${isoDate(time)} the orbit grows too large to follow: it reaches the Moon's. Lower maxDays, or check the forces.`,
  );
}

/** What the two propagators share: checked options with their defaults, the forces, and the record. */
export class Run {
  readonly epoch: Instant;
  readonly end: Instant;
  readonly zonalHarmonics: boolean;
  readonly sunAndMoon: boolean;
  readonly earthShape: EarthShape;
  readonly reentryAltitude: Metres;
  readonly reentryRadius: number;
  readonly refinement: number;
  readonly drag: Force;
  /** Every force but drag and the zonal harmonics. */
  readonly otherForces: Force[] = [];
  readonly recorder: Recorder;
  private readonly atmosphere: Atmosphere;

  constructor(options: LifetimeOptions) {
    checkOptions(options);
    const { orbit, spacecraft, historyInterval } = options;
    this.epoch = orbit.epoch;
    this.end = addDays(orbit.epoch, options.maxDays ?? DEFAULT_MAX_DAYS);
    this.zonalHarmonics = options.zonalHarmonics ?? true;
    this.sunAndMoon = options.sunAndMoon ?? true;
    this.earthShape = checkedShape(options.earthShape);
    this.reentryAltitude = options.reentryAltitude ?? DEFAULT_REENTRY_ALTITUDE;
    this.reentryRadius = EARTH_RADIUS + this.reentryAltitude;
    this.refinement = options.refinement ?? 1;
    this.atmosphere = options.atmosphere;
    this.recorder = new Recorder(orbit.epoch, options.at ?? [], historyInterval && historyInterval * 1000);

    const sun = sunEphemeris();
    this.drag = new Drag(options, this.earthShape, this.reentryAltitude);
    if (this.sunAndMoon) this.otherForces.push(sunAndMoon(sun));
    if (options.radiationPressure ?? true) {
      const { cr = DEFAULT_COEFFICIENTS.cr, area, mass } = spacecraft;
      this.otherForces.push(radiationPressure((cr * area) / mass, sun));
    }
    this.otherForces.push(...(options.forces ?? []));
  }

  result(stop: Stop, warnings: readonly string[] = []): LifetimePrediction {
    const { history, at } = this.recorder.finish(stop.time, stop.mean);
    const forces = [this.drag, ...this.otherForces].map(({ name }) => name);
    return {
      lifetime: stop.reentered ? elapsed(this.epoch, stop.time) : null,
      reentry: stop.reentered ? stop.time : null,
      final: history[history.length - 1],
      history,
      at,
      model: this.atmosphere.name,
      forces: this.zonalHarmonics ? ['zonal-harmonics', ...forces] : forces,
      // A run that ends at midnight has used nothing of the day that then begins.
      drivers: this.atmosphere.drivers?.(this.epoch, Math.max(this.epoch, stop.time - 1) as Instant) ?? [],
      warnings: [...this.warnings(stop), ...warnings],
    };
  }

  private *warnings({ time, mean, reentered }: Stop): Iterable<string> {
    const { name, floor = 0 as Metres } = this.atmosphere;
    if (reentered && time === this.epoch) {
      yield `The orbit starts at or below the re-entry altitude of ${inKm(this.reentryAltitude)} km.`;
    } else if (floor > this.reentryAltitude && (reentered || mean.perigeeAltitude < floor)) {
      yield `The atmosphere ${name} ends at ${inKm(floor)} km. Its density there was used lower down, which slows the last of the decay.`;
    }
  }
}
