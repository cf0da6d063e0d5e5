import { highestCircularOrbit, leastArea, toMeanElements, type Scenario } from '@thermosphere/orbit';
import { inDays, inDegrees, inKm, InputError, isoTime, years } from '@thermosphere/units';
import type { ScenarioRunner } from './runner.js';

export type Unknown = 'altitude' | 'area';

export type Solved = { readonly limitYears: number } & (
  { readonly altKm: number } | { readonly areaM2: number }
);

/** The scenario, changed to the greatest circular altitude or the smallest area with which it re-enters in time. */
export function solveFor(
  unknown: Unknown,
  limitYears: number,
  scenario: Scenario,
  runner: ScenarioRunner,
): { scenario: Scenario; solved: Solved } {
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
