// The inverse questions: the highest circular orbit, or the least area, that meets a limit.
import type { ScenarioRunner } from '@thermosphere/node';
import {
  highestCircularOrbit,
  leastArea,
  toMeanElements,
  type Scenario,
  type ScenarioSpacecraft,
} from '@thermosphere/orbit';
import { inDays, inDegrees, inKm, InputError, isoTime, requireWithin, years } from '@thermosphere/units';
import type { Flags } from '../../flags/flags.js';

/** The answer to an inverse question. */
export type Solved = { readonly limitYears: number } & (
  { readonly altKm: number } | { readonly areaM2: number }
);

export function unknownOf(flags: Flags): 'altitude' | 'area' | undefined {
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

/** The scenario with its unknown found, or as it is without `--solve`. */
export function solve(
  flags: Flags,
  scenario: Scenario,
  runner: ScenarioRunner,
): { scenario: Scenario; solved?: Solved } {
  const unknown = unknownOf(flags);
  if (unknown === undefined) return { scenario };
  const limitYears = requireWithin('--limit', flags.quantity('limit', 'yr') ?? 25, [0.003, 1000], 'years');
  const limit = years(limitYears);
  const maxDays = Math.max(inDays(limit), scenario.maxDays ?? 0);
  const { orbit, ...physics } = runner.options(scenario);

  if (unknown === 'altitude') {
    const { epoch, inclination, node } = toMeanElements(orbit, physics);
    const altKm = inKm(highestCircularOrbit({ ...physics, epoch, inclination, node, limit }).altitude);
    const circular = {
      kind: 'circular',
      altKm,
      iDeg: inDegrees(inclination),
      nodeDeg: inDegrees(node),
    } as const;
    return {
      scenario: { ...scenario, epoch: isoTime(epoch), orbit: circular, maxDays },
      solved: { limitYears, altKm },
    };
  }
  if (scenario.spacecraft.shape || scenario.spacecraft.massKg === undefined) {
    throw new InputError(
      '--solve area needs a spacecraft with a mass and a fixed Cd, not a shape or a ballistic coefficient.',
    );
  }
  const areaM2 = leastArea({ ...physics, orbit, limit }).area;
  return {
    scenario: { ...scenario, spacecraft: { ...scenario.spacecraft, areaM2 }, maxDays },
    solved: { limitYears, areaM2 },
  };
}
