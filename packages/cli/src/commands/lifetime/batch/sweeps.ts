// From `--sweep alt=300:700:50` to a field and its values.
import { sweepSize, type Sweep, type SweptValue } from '@thermosphere/node';
import {
  after,
  inContext,
  InputError,
  isoTime,
  parseTime,
  quote,
  requireOneOf,
  requireWithin,
  seconds,
  utc,
  elapsed,
  type DateOrder,
  type Instant,
} from '@thermosphere/units';
import { Flags } from '../../../flags/flags.js';
import { parseSteps } from '../../../flags/steps.js';
import { USAGE } from '../flags.js';

interface Quantity {
  readonly field: string;
  readonly label: string;
}

/** The short names. Each but `area-to-mass` is also the flag that gives one value. */
const QUANTITIES: Readonly<Record<string, Quantity>> = {
  alt: { field: 'altKm', label: 'Altitude' },
  perigee: { field: 'perigeeAltKm', label: 'Perigee' },
  apogee: { field: 'apogeeAltKm', label: 'Apogee' },
  inc: { field: 'orbit.iDeg', label: 'Inclination' },
  node: { field: 'orbit.nodeDeg', label: 'Node' },
  epoch: { field: 'epoch', label: 'Epoch' },
  mass: { field: 'spacecraft.massKg', label: 'Mass' },
  area: { field: 'spacecraft.areaM2', label: 'Area' },
  cd: { field: 'spacecraft.cd', label: 'Cd' },
  cr: { field: 'spacecraft.cr', label: 'Cr' },
  ballistic: { field: 'ballisticM2Kg', label: 'Cd·A/m' },
  'area-to-mass': { field: 'areaToMassM2Kg', label: 'A/m' },
  model: { field: 'atmosphere.model', label: 'Model' },
  f107: { field: 'f107', label: 'F10.7' },
  ap: { field: 'atmosphere.indices.ap', label: 'Ap' },
};

/** A field's name ends in its unit. */
const UNITS: readonly (readonly [RegExp, string])[] = [
  [/M2Kg$/, 'm²/kg'],
  [/KmS(\.\d)?$/, 'km/s'],
  [/Km(\.\d)?$/, 'km'],
  [/Deg$/, 'deg'],
  [/Kg$/, 'kg'],
  [/M2$/, 'm²'],
  [/M$/, 'm'],
  [/K$/, 'K'],
  [/Days$/, 'd'],
  [/\b(f107|[smy]10)a?$/, 'sfu'],
];

const PATH = /^(?:[a-z][a-z\d]*(?:\.[a-z\d]+){1,5}|name|maxDays|reentryAltKm|propagator|refinement)$/i;
const WORDS = /^[a-z]/i;
const MOST_POINTS = 1_000_000;

const nameOf = (field: string): string | undefined =>
  Object.keys(QUANTITIES).find((name) => QUANTITIES[name].field === field);
export const labelOfField = (field: string): string => QUANTITIES[nameOf(field) ?? '']?.label ?? field;
export const unitOfField = (field: string): string | undefined =>
  UNITS.find(([ending]) => ending.test(field))?.[1];

function timeOfYear(year: number): Instant {
  const whole = Math.floor(requireWithin('A year', year, [1900, 3000]));
  const [start, end] = [whole, whole + 1].map((number) => utc(`${number}-01-01`));
  return after(start, seconds(Math.round((year - whole) * elapsed(start, end))));
}

function valuesOf(field: string, text: string, dateOrder?: DateOrder): SweptValue[] {
  return text
    .split(',')
    .map((part) => part.trim())
    .flatMap((part): SweptValue[] => {
      if (field === 'epoch') {
        const isYears = /^\d{4}(\.\d+)?(:[\d.]+){0,2}$/.test(part);
        return (isYears ? parseSteps(part, '').map(timeOfYear) : [parseTime(part, { dateOrder })]).map(
          isoTime,
        );
      }
      const unit = unitOfField(field);
      if (unit !== undefined || !WORDS.test(part)) return parseSteps(part, unit ?? '');
      return [part === 'true' || part === 'false' ? part === 'true' : part];
    });
}

function parseSweep(text: string, flags: Flags): Sweep {
  const [, typed, values] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (typed === undefined)
    throw new InputError(`${quote(text)} is not FIELD=VALUES. Write it as alt=300:700:50.`);
  const isField = PATH.test(typed) || nameOf(typed) !== undefined;
  const field = isField ? typed : QUANTITIES[requireOneOf('quantity', typed, Object.keys(QUANTITIES))].field;
  // These flags would win over the swept value, or contradict it.
  const index = /^(?:atmosphere\.indices\.(\w+)|(f107))$/.exec(field)?.slice(1).join('');
  const rivals = index === undefined ? [nameOf(field) ?? ''] : [index, 'f107', 'scenario'];
  flags.refuse(
    rivals,
    index === undefined
      ? `with a sweep of ${typed}`
      : 'with a sweep of an index: give a constant one as --sweep f107=150',
  );
  return { field, values: valuesOf(field, values, flags.dateOrder) };
}

export function sweepsOf(flags: Flags): Sweep[] {
  const sweeps = flags.all('sweep').map((text) => inContext('--sweep', () => parseSweep(text, flags)));
  const twice = sweeps.find(({ field }, at) => sweeps.findIndex((other) => other.field === field) < at);
  if (twice) throw new InputError(`--sweep has ${twice.field} twice. Join the values with a comma.`);
  if (sweepSize(sweeps) <= MOST_POINTS) return sweeps;
  throw new InputError(
    `--sweep has ${sweepSize(sweeps)} points, and the limit is ${MOST_POINTS}. Take longer steps.`,
  );
}

/** The flags, with a swept value in place of each one that a scenario cannot be made without. */
export function withSweptFlags(flags: Flags, sweeps: readonly Sweep[]): Flags {
  if (flags.has(USAGE.argument.name)) return flags;
  const names = Object.keys(USAGE.flags);
  const values = new Map(names.filter((name) => flags.has(name)).map((name) => [name, flags.all(name)]));
  for (const { field, values: swept } of sweeps) {
    const name = nameOf(field) ?? '';
    if (name === 'area-to-mass') {
      flags.refuse(['area', 'ballistic'], 'with a sweep of area-to-mass');
      if (!values.has('mass')) values.set('mass', ['1']);
      values.set('area', ['0.01']);
    } else if (['alt', 'perigee', 'apogee', 'inc', 'mass', 'area', 'ballistic'].includes(name)) {
      const isOrbit = ['alt', 'perigee', 'apogee', 'inc'].includes(name);
      const numbers = swept as readonly number[];
      // The lowest perigee and the highest apogee make an orbit if any two values do.
      const value = numbers.reduce((best, next) =>
        name === 'perigee' ? Math.min(best, next) : Math.max(best, next),
      );
      if (!isOrbit || !(flags.has('tle') || flags.has('omm'))) values.set(name, [String(value)]);
    }
  }
  return new Flags(USAGE, values);
}
