import { answer, MOST_JOBS, openRunner, type ScenarioRunner, type Sweep } from '@thermosphere/node';
import type { Run } from '../../command.js';
import type { Flags } from '../../flags/flags.js';
import type { Batch } from './batch/batch.js';
import { runBatch, runMerge } from './batch/execute.js';
import { SAMPLE_FLAGS } from './batch-flags.js';
import { catalogueBatch, listBatch, samplesBatch, sweepBatch } from './batch/plan.js';
import { sweepsOf, withSweptFlags } from './batch/sweeps.js';
import { casesOf, contextOf, type Case, type Catalogue } from './cases.js';
import { printOne } from './print.js';
import { questionOf } from './question.js';

const isCase = (cases: Case | Case[] | Catalogue): cases is Case => 'scenario' in cases;

function batchOf(
  flags: Flags,
  cases: Case | Case[] | Catalogue,
  sweeps: readonly Sweep[],
  runner: ScenarioRunner,
): Batch | Promise<Batch> {
  const refuse = (names: readonly string[], reason: string): void =>
    flags.refuse([...names, 'history', 'history-step', 'save-scenario'], reason);
  if (Array.isArray(cases)) {
    refuse(['samples', 'sweep'], 'with a list of scenarios');
    return listBatch(flags, cases);
  }
  if (!isCase(cases)) {
    refuse(['samples', 'sweep'], 'with a whole catalogue, of which --object takes one');
    return catalogueBatch(flags, cases, runner);
  }
  if (sweeps.length > 0) {
    refuse(['samples'], 'with --sweep');
    return sweepBatch(flags, cases, sweeps, runner);
  }
  refuse([], 'with --samples');
  return samplesBatch(flags, cases, runner);
}

export const run: Run = async (flags, output) => {
  if (flags.has('merge')) return runMerge(flags, output);
  if (!flags.has('samples')) flags.refuse(Object.keys(SAMPLE_FLAGS), 'without --samples');
  flags.count('jobs', [1, MOST_JOBS]);
  const sweeps = sweepsOf(flags);
  const runner = await openRunner(contextOf(flags));
  const cases = await casesOf(withSweptFlags(flags, sweeps), runner);
  if ('file' in cases) output.warn(...cases.file.warnings);
  else flags.refuse(['max-apogee'], 'without a catalogue');
  if (!isCase(cases) || sweeps.length > 0 || flags.has('samples'))
    return runBatch(flags, output, await batchOf(flags, cases, sweeps, runner), runner);

  flags.refuse(['out', 'shard'], 'with one run, whose decay --history writes');
  if (flags.has('cross-check') || cases.scenario.propagator === 'step-by-step')
    output.progress('Integrating step by step', 1);
  return printOne(flags, output, answer(cases, questionOf(flags), runner));
};
