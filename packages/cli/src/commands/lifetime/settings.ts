// From flags to the fields of a scenario.
import { ellipseBetween, type ScenarioSettings } from '@thermosphere/node';
import type { Scenario, ScenarioForces, ScenarioOrbit, ScenarioSpacecraft } from '@thermosphere/orbit';
import {
  EARTH_RADIUS,
  InputError,
  isoTime,
  quote,
  requireOneOf,
  requirePositive,
  startOfDay,
  type Instant,
} from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';
import { shapeFields } from '../../shapes/shape.js';

const FORCES = {
  'sun-and-moon': 'sunAndMoon',
  'radiation-pressure': 'radiationPressure',
  'zonal-harmonics': 'zonalHarmonics',
  'rotating-air': 'rotatingAir',
} as const;

/** The flag that sets each field, so that a complaint about the field can name it. */
const FLAG_OF_FIELD: Readonly<Record<string, string>> = {
  'orbit.altKm': 'alt',
  'orbit.aKm': 'apogee',
  'orbit.iDeg': 'inc',
  'orbit.nodeDeg': 'node',
  'orbit.perigeeDeg': 'arg-perigee',
  'spacecraft.massKg': 'mass',
  'spacecraft.areaM2': 'area',
  'spacecraft.cd': 'cd',
  'spacecraft.cr': 'cr',
  'spacecraft.ballisticM2Kg': 'ballistic',
  'spacecraft.shape': 'shape',
  'spacecraft.accommodation': 'accommodation',
  'spacecraft.wallTemperatureK': 'wall-temperature',
  'spacecraft.specularFraction': 'specular',
  maxDays: 'max-days',
  reentryAltKm: 'reentry-alt',
  refinement: 'refinement',
};

/** Runs a check of a scenario, and names the flag beside each field that a flag has set. */
export function namingFlags<T>(flags: Flags, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const named = (field: string): string =>
      Object.hasOwn(FLAG_OF_FIELD, field) && flags.has(FLAG_OF_FIELD[field])
        ? `--${FLAG_OF_FIELD[field]} (${field})`
        : field;
    throw new InputError(error.message.replace(/\w+(?:\.\w+)?/g, named));
  }
}

/** The same object without its undefined fields, which would hide those of a file. */
const given = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function spacecraftFlags(flags: Flags): ScenarioSpacecraft {
  return given({
    massKg: flags.quantity('mass', 'kg'),
    areaM2: flags.quantity('area', 'm2'),
    cd: flags.number('cd'),
    cr: flags.number('cr'),
    ballisticM2Kg: flags.quantity('ballistic', 'm2/kg'),
    ...shapeFields(flags),
  });
}

function forceFlags(flags: Flags): ScenarioForces {
  const names = flags.list('without');
  const known = Object.keys(FORCES) as (keyof typeof FORCES)[];
  return Object.fromEntries(
    names.map((name) => [FORCES[requireOneOf('force for --without', name, known)], false]),
  );
}

/** What the flags say of a scenario, but for its orbit, laid over what a file says. */
export function withFlags<Base extends Partial<Scenario>>(flags: Flags, base: Base): Base & ScenarioSettings {
  const atmosphere = given({
    model: flags.text('model'),
    apMode: flags.choice('ap-mode', ['daily', 'history']),
    wind: flags.text('wind'),
  });
  // A coefficient or a shape takes the place of the file's way of giving the drag.
  const { massKg, cr } = base.spacecraft ?? {};
  const kept = flags.has('ballistic') ? { cr } : flags.has('shape') ? { massKg, cr } : base.spacecraft;
  return {
    ...base,
    spacecraft: given({ ...kept, ...spacecraftFlags(flags) }),
    atmosphere: { ...base.atmosphere, ...atmosphere },
    forces: { ...base.forces, ...forceFlags(flags) },
    ...given({
      maxDays: flags.quantity('max-days', 'd'),
      reentryAltKm: flags.quantity('reentry-alt', 'km'),
      refinement: flags.number('refinement'),
      propagator: flags.has('step-by-step') ? ('step-by-step' as const) : undefined,
    }),
  };
}

const RADIUS_KM = EARTH_RADIUS / 1000;

/** The start that the flags give. `altKm` stands in for an altitude that is still to be found. */
export function orbitFlags(
  flags: Flags,
  altKm = flags.quantity('alt', 'km'),
): { epoch: string; orbit: ScenarioOrbit } {
  const epoch = isoTime(flags.time('epoch') ?? startOfDay(Date.now() as Instant));
  const plane = {
    iDeg: flags.quantity('inc', 'deg') ?? flags.missing('inc'),
    nodeDeg: flags.quantity('node', 'deg') ?? 0,
  };
  if (altKm !== undefined) {
    flags.refuse(['perigee', 'apogee', 'arg-perigee'], 'for a circular orbit');
    return { epoch, orbit: { kind: 'circular', altKm, ...plane } };
  }
  const [perigee, apogee] = ['perigee', 'apogee'].map((name) =>
    requirePositive(`--${name}`, flags.quantity(name, 'km') ?? flags.missing(name)),
  );
  if (perigee > apogee)
    throw new InputError(`--perigee of ${quote(perigee)} km is above --apogee. Swap them.`);
  const perigeeDeg = flags.quantity('arg-perigee', 'deg') ?? 0;
  const ellipse = ellipseBetween([perigee, apogee]);
  // It starts at apogee, in case the perigee is below the re-entry altitude.
  return { epoch, orbit: { kind: 'mean', ...ellipse, ...plane, perigeeDeg, meanAnomalyDeg: 180 } };
}

/** Questions an altitude that looks like the radius of a low orbit. */
export function altitudeDoubts(flags: Flags): string[] {
  return ['alt', 'perigee']
    .filter((name) => Math.abs((flags.quantity(name, 'km') ?? 0) - RADIUS_KM - 800) < 700)
    .map(
      (name) =>
        `--${name} is measured from the ground. If ${flags.text(name)} is a radius, take off ${RADIUS_KM} km.`,
    );
}
