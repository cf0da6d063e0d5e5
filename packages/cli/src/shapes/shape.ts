import type { ScenarioShape, ScenarioSpacecraft } from '@thermosphere/orbit';
import {
  InputError,
  kelvin,
  requireOneOf,
  requirePositive,
  requireWithin,
  type Kelvin,
} from '@thermosphere/units';
import type { Flags } from '../flags/flags.js';
import { parseQuantity } from '../flags/quantity.js';
import { SHAPE_FLAGS } from './flags.js';

const SIZES = {
  sphere: ['diameter'],
  cylinder: ['diameter', 'length'],
  box: ['length', 'width', 'height'],
  plate: ['length', 'width'],
};

/** In metres. A bare number takes the last unit written, so that 30x20x10cm is all in centimetres. */
function parseSizes(text: string): number[] {
  const parts = text.split(/[,x×]/).map((part) => part.trim());
  const unitOf = (part: string): string => /[a-z]*$/i.exec(part)![0];
  const shared = parts.map(unitOf).filter(Boolean).at(-1) ?? '';
  return parts.map((part) => parseQuantity(/^[\d.e+-]+$/i.test(part) ? part + shared : part, 'm'));
}

function shapeOf(flags: Flags, kind: keyof typeof SIZES): ScenarioShape {
  const sizes = flags.parse('size', parseSizes) ?? flags.missing('size');
  if (sizes.length !== SIZES[kind].length) {
    throw new InputError(
      `--size of a ${kind} is its ${SIZES[kind].join(',')}, but ${sizes.length} value(s) are given.`,
    );
  }
  const [first, second, third] = sizes.map((size) => requirePositive('--size', size));
  if (kind === 'sphere') return { kind, diameterM: first };
  if (kind === 'cylinder') return { kind, diameterM: first, lengthM: second };
  return kind === 'box'
    ? { kind, lengthM: first, widthM: second, heightM: third }
    : { kind, areaM2: first * second };
}

function attitudeOf(text: string): ScenarioSpacecraft['attitude'] {
  if (!text.includes(',')) return requireOneOf('attitude', text, ['tumbling'] as const);
  const [x, y, z, ...more] = text.split(',').map((part) => parseQuantity(part, ''));
  if (z !== undefined && more.length === 0) return [x, y, z];
  throw new InputError('A direction has three components, as in 1,0,0.');
}

export function wallTemperatureFlag(flags: Flags): Kelvin | undefined {
  const temperature = flags.quantity('wall-temperature', 'K');
  return temperature === undefined
    ? undefined
    : kelvin(requireWithin('--wall-temperature', temperature, [1, 5000], 'K'));
}

/** The fields of a scenario's spacecraft that the `SHAPE_FLAGS` give, or nothing without `--shape`. */
export function shapeFields(flags: Flags): (ScenarioSpacecraft & { shape: ScenarioShape }) | undefined {
  const kind = flags.choice('shape', ['sphere', 'cylinder', 'box', 'plate']);
  if (kind === undefined) return void flags.refuse(Object.keys(SHAPE_FLAGS), 'without --shape');
  return {
    shape: shapeOf(flags, kind),
    attitude: flags.parse('attitude', attitudeOf),
    accommodation: flags.number('accommodation'),
    wallTemperatureK: wallTemperatureFlag(flags),
    specularFraction: flags.number('specular'),
  };
}
