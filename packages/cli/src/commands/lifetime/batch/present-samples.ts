// The samples of one scenario, as percentiles and probabilities beside the nominal run.
import {
  fanFigure,
  lifetimeDistribution,
  type LifetimeDistribution,
  type LifetimeSample,
  type SampledProbability,
} from '@thermosphere/orbit';
import { addDays, after, days, inDays, isoTime, km, utc, years } from '@thermosphere/units';
import type { Flags } from '../../../flags/flags.js';
import type { Output } from '../../../output/output.js';
import { asNotes, duration, outcomeLines, type Line } from '../summary.js';
import type { SampleRow, SamplesPlan } from './batch.js';
import { deliver, type Entry } from './destination.js';

const PERCENTS = [5, 25, 50, 75, 95];
const SAMPLE_COLUMNS = ['sample', 'ballistic_factor', 'density_factor', 'lifetime_days', 'reentry'];

interface Percentile {
  readonly percent: number;
  /** Both `null` if beyond the run. */
  readonly lifetimeDays: number | null;
  readonly reentry: string | null;
}

/** What `--format json` adds to the nominal result. */
interface Uncertainty extends Pick<SamplesPlan, 'seed' | 'spreads' | 'spreadSources'> {
  readonly samples: number;
  readonly samplesOutlasting: number;
  readonly samplesWithVariedCycles: number;
  readonly percentiles: readonly Percentile[];
  readonly probability25Years: SampledProbability;
  readonly probability5Years: SampledProbability;
}

function uncertaintyOf(
  distribution: LifetimeDistribution,
  { seed, spreads, spreadSources }: SamplesPlan,
): Uncertainty {
  const { samples, epoch } = distribution;
  return {
    samples: samples.length,
    seed,
    spreads,
    spreadSources,
    samplesOutlasting: samples.filter(({ lifetime }) => lifetime === null).length,
    samplesWithVariedCycles: samples.filter(({ cyclesVaried }) => cyclesVaried).length,
    percentiles: PERCENTS.map((percent) => {
      const lifetime = distribution.percentile(percent);
      if (lifetime === null) return { percent, lifetimeDays: null, reentry: null };
      return { percent, lifetimeDays: inDays(lifetime), reentry: isoTime(after(epoch, lifetime)) };
    }),
    probability25Years: distribution.probabilityWithin(years(25)),
    probability5Years: distribution.probabilityWithin(years(5)),
  };
}

const percent = (share: number): string => `${+(100 * share).toFixed(1)}%`;

function chanceText({ estimate, low, high }: SampledProbability): string {
  if (estimate === null) return `not known, since the run stops sooner; at least ${percent(low)}`;
  return `${percent(estimate)} (${percent(low)} to ${percent(high)}, with 95% confidence)`;
}

function* resultLines(uncertainty: Uncertainty, maxDays: number): Iterable<Line> {
  const { samples, seed, samplesOutlasting } = uncertainty;
  yield [
    'Samples',
    `${samples}, with seed ${seed}${samplesOutlasting > 0 ? `; ${samplesOutlasting} outlast the run` : ''}`,
  ];
  for (const { percent, lifetimeDays, reentry } of uncertainty.percentiles) {
    const text =
      lifetimeDays === null
        ? `over ${duration(maxDays)}`
        : `${duration(lifetimeDays)}, ${reentry!.slice(0, 10)}`;
    yield [percent === 50 ? 'Median' : `${percent}th percentile`, text];
  }
  yield ['Within 25 years', chanceText(uncertainty.probability25Years)];
  yield ['Within 5 years', chanceText(uncertainty.probability5Years)];
}

function* spreadLines({
  spreads,
  spreadSources: sources,
  samplesWithVariedCycles,
}: Uncertainty): Iterable<Line> {
  yield ['Spread of Cd·A/m', `${percent(spreads.ballistic)} (${sources.ballistic})`];
  yield ['Spread of density', `${percent(spreads.density)} (${sources.density})`];
  const cycles = `${percent(spreads.cycleStrength)} in strength (${sources.cycleStrength}), ${spreads.cycleMonths} months in length (${sources.cycleMonths})`;
  yield [
    'Spread of cycles',
    samplesWithVariedCycles > 0 ? cycles : 'none: the drivers are observed or constant',
  ];
}

export async function presentSamples(
  flags: Flags,
  output: Output,
  plan: SamplesPlan,
  rows: AsyncIterable<SampleRow> | Iterable<SampleRow>,
): Promise<undefined> {
  const { nominal, basis } = plan;
  const epoch = utc(nominal.initial.epoch);
  const samples: LifetimeSample[] = [];
  for await (const { lifetimeDays, altitudesKm, ...draws } of rows) {
    samples.push({
      ...draws,
      lifetime: lifetimeDays === null ? null : days(lifetimeDays),
      altitudes: altitudesKm?.map(km),
    });
  }
  const entries = samples.map(({ ballisticFactor, densityFactor, lifetime }, index): Entry => {
    const lifetimeDays = lifetime === null ? null : inDays(lifetime);
    const reentry = lifetimeDays === null ? null : isoTime(addDays(epoch, lifetimeDays));
    const json = { sample: index + 1, ballisticFactor, densityFactor, lifetimeDays, reentry };
    return { cells: Object.values(json), json: { formatVersion: 1, ...json } };
  });
  const distribution = lifetimeDistribution(epoch, days(nominal.maxDays), samples);
  const uncertainty = uncertaintyOf(distribution, plan);
  const nominalLines = [...outcomeLines(nominal)]
    .filter(([label]) => !label.endsWith('limit'))
    .map(([label, text]): Line => [label === 'Name' ? label : `Nominal ${label.toLowerCase()}`, text]);
  const forPeople = [
    [...nominalLines, ...resultLines(uncertainty, nominal.maxDays)],
    [...spreadLines(uncertainty), ...basis],
  ];
  const notes = asNotes(forPeople);

  if (flags.has('out') || output.format === 'csv') await deliver(flags, output, SAMPLE_COLUMNS, entries);
  if (output.format === 'csv') output.note(...notes);
  else
    await output.result({ json: { ...nominal, uncertainty }, table: { columns: [], rows: [] }, forPeople });
  output.warn(...nominal.warnings);
  const title = `Orbit decay${nominal.name === undefined ? '' : ` of ${nominal.name}`} in ${nominal.model}, ${samples.length} samples`;
  output.plot(() => fanFigure(distribution, { title }), [...notes, ...nominal.warnings]);
  return undefined;
}
