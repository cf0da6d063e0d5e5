import type { Question } from '@thermosphere/node';
import type { ScenarioSpacecraft } from '@thermosphere/orbit';
import { days, requirePositive, requireWithin } from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';

export function unknownOf(flags: Flags): Question['solve'] {
  const unknown = flags.choice('solve', ['altitude', 'area']);
  if (unknown === undefined) flags.refuse(['limit'], 'without --solve');
  else flags.refuse(['max-days', 'step-by-step'], 'with --solve');
  if (unknown === 'altitude') flags.refuse(['alt', 'perigee', 'apogee'], 'with --solve altitude');
  if (unknown === 'area') flags.refuse(['area', 'shape', 'ballistic'], 'with --solve area');
  return unknown;
}

/** What stands in a scenario for the unknown, until it is found. */
export function placeholders(flags: Flags): { altKm?: number; spacecraft: ScenarioSpacecraft } {
  const unknown = unknownOf(flags);
  return {
    altKm: unknown === 'altitude' ? 500 : undefined,
    spacecraft: unknown === 'area' ? { areaM2: 1 } : {},
  };
}

export function questionOf(flags: Flags): Question {
  const crossCheck = flags.has('cross-check');
  if (crossCheck) flags.refuse(['step-by-step'], 'with --cross-check, which runs both ways');
  const step = flags.quantity('history-step', 'd');
  return {
    solve: unknownOf(flags),
    limitYears: requireWithin('--limit', flags.quantity('limit', 'yr') ?? 25, [0.003, 1000], 'years'),
    crossCheck,
    historyInterval: step === undefined ? undefined : days(requirePositive('--history-step', step)),
  };
}
