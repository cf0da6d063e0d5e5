// From what the flags ask to a list of tasks.
import {
  answer,
  BALLISTIC_SPREADS,
  catalogueObjects,
  givesDrag,
  sweepPoint,
  sweepSize,
  sweptScenario,
  type ScenarioRunner,
  type Sweep,
} from '@thermosphere/node';
import {
  DEFAULT_SEED,
  DEFAULT_SPREADS,
  loadScenarioCheck,
  SAMPLE_COUNTS,
  SEEDS,
  WIDEST_SPREADS,
  type LifetimeSpreads,
} from '@thermosphere/orbit';
import { inContext, InputError, isoTime, km, requirePositive, requireWithin } from '@thermosphere/units';
import type { Flags } from '../../../flags/flags.js';
import type { Case, Catalogue } from '../cases.js';
import { namingFlags } from '../settings.js';
import { questionOf, unknownOf } from '../question.js';
import { basisLines } from '../summary.js';
import { labelOf, type Extras } from '../tables.js';
import type { Batch } from './batch.js';

const MOST_PLOTTED = 50;
/** A sweep is refused at once if none of this many points, spread over it, is a valid scenario. */
const POINTS_TRIED = 200;

const extrasOf = (flags: Flags): Extras => ({
  solve: unknownOf(flags),
  crossCheck: flags.has('cross-check'),
});

export function listBatch(flags: Flags, cases: readonly Case[]): Batch {
  if (cases.length > MOST_PLOTTED) flags.refuse(['plot'], `with more than ${MOST_PLOTTED} scenarios`);
  return {
    plan: { kind: 'list', ...extrasOf(flags) },
    total: cases.length,
    task: (index) => ({ kind: 'list', given: cases[index], label: labelOf(cases[index].scenario, index) }),
  };
}

export async function sweepBatch(
  flags: Flags,
  base: Case,
  sweeps: readonly Sweep[],
  runner: ScenarioRunner,
): Promise<Batch> {
  const total = sweepSize(sweeps);
  const check = await loadScenarioCheck();
  const refusals: InputError[] = [];
  const tried = Math.min(total, POINTS_TRIED);
  for (let nth = 0; nth < tried && refusals.length === nth; nth++) {
    const point = sweepPoint(sweeps, Math.floor((nth * total) / tried));
    try {
      inContext('--sweep', () => runner.options(check(sweptScenario(base.scenario, point))));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length === tried) throw refusals[0];
  const setsDrag = sweeps.some(({ field }) => /ballisticM2Kg|areaToMassM2Kg/.test(field));
  const given: Case = {
    scenario: base.scenario,
    warnings: base.warnings,
    coefficientSource: setsDrag ? 'given' : base.coefficientSource,
  };
  return {
    plan: { kind: 'sweep', sweeps, ...extrasOf(flags) },
    total,
    task: (index) => ({ kind: 'sweep', given, point: sweepPoint(sweeps, index) }),
  };
}

export async function catalogueBatch(
  flags: Flags,
  { file, settings, request }: Catalogue,
  runner: ScenarioRunner,
): Promise<Batch> {
  // A fault in the flags is refused once, not in every row.
  const check = await loadScenarioCheck();
  const spacecraft = givesDrag(settings) ? settings.spacecraft : { ...settings.spacecraft, ballisticM2Kg: 1 };
  const trial = {
    ...settings,
    spacecraft,
    epoch: isoTime(file.sets[0].epoch),
    orbit: { kind: 'circular', altKm: 1500, iDeg: 0 },
  };
  runner.options(namingFlags(flags, () => check(trial)));

  const ceiling = flags.quantity('max-apogee', 'km');
  const maxApogee = ceiling === undefined ? undefined : km(requirePositive('--max-apogee', ceiling));
  const objects = catalogueObjects(file, { before: flags.time('before'), maxApogee });
  if (!objects.some(({ sets }) => sets.length > 0)) {
    const filters = ['before', 'max-apogee'].filter((name) => flags.has(name)).map((name) => `--${name}`);
    throw new InputError(`No object of the catalogue passes ${filters.join(' and ')}.`);
  }
  return {
    plan: { kind: 'catalogue', ...extrasOf(flags) },
    total: objects.length,
    task: (index) => ({ kind: 'catalogue', object: objects[index], settings, request }),
  };
}

const SPREADS: Readonly<Record<keyof LifetimeSpreads, { readonly flag: string; readonly source: string }>> = {
  ballistic: { flag: 'ballistic-spread', source: 'assumed' },
  density: { flag: 'density-spread', source: 'ISO 14222 A.5, and measured densities' },
  cycleStrength: { flag: 'cycle-spread', source: 'cycles 19 to 25' },
  cycleMonths: { flag: 'phase-spread', source: 'cycles 20 to 24' },
};

export function samplesBatch(flags: Flags, given: Case, runner: ScenarioRunner): Batch {
  flags.refuse(['cross-check', 'solve'], 'with --samples');
  const total = flags.count('samples', SAMPLE_COUNTS)!;
  const seed = flags.count('seed', SEEDS) ?? DEFAULT_SEED;
  const spreads = { ...DEFAULT_SPREADS, ballistic: BALLISTIC_SPREADS[given.coefficientSource] };
  const spreadSources = {} as Record<keyof LifetimeSpreads, string>;
  for (const name of Object.keys(SPREADS) as (keyof LifetimeSpreads)[]) {
    const { flag, source } = SPREADS[name];
    const unit = name === 'cycleMonths' ? 'months' : '(or 0% to 100%)';
    spreads[name] = requireWithin(
      `--${flag}`,
      flags.number(flag) ?? spreads[name],
      [0, WIDEST_SPREADS[name]],
      unit,
    );
    spreadSources[name] = flags.has(flag) ? 'as given' : source;
  }
  const nominal = answer(given, questionOf(flags), runner);
  const { scenario, result } = nominal;
  return {
    plan: { kind: 'samples', nominal: result, basis: [...basisLines(nominal)], seed, spreads, spreadSources },
    total,
    task: (index) => ({ kind: 'samples', scenario, place: { seed, index, spreads } }),
  };
}
