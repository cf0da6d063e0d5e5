import {
  ALL_GASES,
  kelvin,
  km,
  metresPerSecond,
  requireWithin,
  type Gas,
  type Kelvin,
  type MetresPerSecond,
} from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';

/** From a slow wind tunnel to well past the speed of escape, in km/s. It catches a speed given in m/s. */
const SPEEDS = [0.01, 30] as const;

export function speedFlag(flags: Flags): MetresPerSecond | undefined {
  const speed = flags.quantity('speed', 'km/s');
  return speed === undefined
    ? undefined
    : metresPerSecond(km(requireWithin('--speed', speed, SPEEDS, 'km/s')));
}

/** The flow that the flags give without a model: by default, oxygen as SME met it. */
export const oneGas = (flags: Flags): { speed: MetresPerSecond; temperature: Kelvin; gas: Gas } => ({
  speed: speedFlag(flags) ?? metresPerSecond(7600),
  temperature: kelvin(
    requireWithin('--temperature', flags.quantity('temperature', 'K') ?? 1000, [1, 100_000], 'K'),
  ),
  gas: flags.choice('gas', ALL_GASES) ?? 'O',
});
