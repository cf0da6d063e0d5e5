// The step from flags to scenarios.
import {
  isCatalogue,
  readBytes,
  scenarioOfSets,
  type DerivedScenario,
  type FitRequest,
  type ScenarioContext,
  type ScenarioSettings,
  type ScenarioRunner,
} from '@thermosphere/node';
import {
  LARGEST_SCENARIO_FILE,
  loadScenarioCheck,
  readScenarios,
  type ElementSet,
  type ElementSetFile,
  type Scenario,
} from '@thermosphere/orbit';
import { inContext, InputError, requirePositive, type Instant } from '@thermosphere/units';
import { driverRequest } from '../../drivers/request.js';
import type { Flags } from '../../flags/flags.js';
import { chosenSets, elementSetPath, holdsElementSets, readSets } from './element-sets.js';
import { DRAG_FLAGS, ELEMENT_SET_FLAGS, ORBIT_FLAGS } from './flags.js';
import { altitudeDoubts, namingFlags, orbitFlags, withFlags } from './settings.js';
import { placeholders, unknownOf } from './question.js';

/** A checked scenario, and where it came from. */
export interface Case extends DerivedScenario {
  /** The object's element sets, to draw beside the prediction. */
  readonly observed?: readonly ElementSet[];
}

/** The element sets of many objects, and what the flags say of them all. */
export interface Catalogue {
  readonly file: ElementSetFile;
  readonly settings: ScenarioSettings;
  readonly request: FitRequest;
}

/** The records and plugins that the flags name, as plain data. */
export function contextOf(flags: Flags): ScenarioContext {
  // The month is that at each scenario's own epoch, so any start will do here.
  const { cycle, ...drivers } = driverRequest(flags, 0 as Instant);
  return { drivers, cycleMonth: cycle?.start?.month, plugins: flags.all('plugin') };
}

const asGiven = (scenario: Scenario, warnings: readonly string[] = []): Case => ({
  scenario,
  coefficientSource: 'given',
  warnings,
});

/** Names the flag that is missing, where the scenario's check would name a field. */
function requireDragFlags(flags: Flags): void {
  if (flags.has('ballistic')) return;
  if (!flags.has('mass')) flags.missing('mass');
  if (!flags.has('area') && !flags.has('shape') && unknownOf(flags) !== 'area') flags.missing('area');
}

async function fromFile(flags: Flags, path: string): Promise<Case | Case[]> {
  flags.refuse(Object.keys({ ...ELEMENT_SET_FLAGS, ...ORBIT_FLAGS }), 'with a scenario file');
  const content = readBytes(path, LARGEST_SCENARIO_FILE);
  const read = await readScenarios(content).catch((error) =>
    inContext(path, () => {
      if (holdsElementSets(content))
        throw new InputError('This holds element sets, not a scenario. Put --tle or --omm before it.');
      throw error;
    }),
  );
  const caseOf = (scenario: Scenario): Case => asGiven(withFlags(flags, scenario));
  return Array.isArray(read) ? read.map(caseOf) : caseOf(read);
}

function fromElementSets(flags: Flags, path: string, runner: ScenarioRunner): Case | Catalogue {
  flags.refuse(Object.keys(ORBIT_FLAGS), 'with element sets, which hold the orbit');
  const isFitAskedFor = flags.has('fit') || flags.has('fit-days');
  if (isFitAskedFor) flags.refuse(Object.keys(DRAG_FLAGS), 'with a fit, which finds Cd·A/m');
  if (Object.keys(DRAG_FLAGS).some((name) => flags.has(name)) || unknownOf(flags) === 'area')
    requireDragFlags(flags);
  const days = flags.quantity('fit-days', 'd');
  const request = {
    always: isFitAskedFor,
    spanDays: days === undefined ? undefined : requirePositive('--fit-days', days),
  };
  const settings = withFlags(flags, { spacecraft: placeholders(flags).spacecraft });
  const file = readSets(flags, path);
  if (!flags.has('object') && isCatalogue(file)) return { file, settings, request };
  const { sets, observed, warnings } = inContext(path, () => chosenSets(flags, file));
  const derived = scenarioOfSets(sets, settings, runner, request);
  return { ...derived, observed, warnings: [...file.warnings, ...warnings, ...derived.warnings] };
}

function fromFlags(flags: Flags): Case {
  flags.refuse(Object.keys(ELEMENT_SET_FLAGS), 'without --tle or --omm');
  const { altKm, spacecraft } = placeholders(flags);
  if (altKm === undefined && !['alt', 'perigee', 'apogee'].some((name) => flags.has(name))) {
    throw new InputError(
      'lifetime needs an orbit: a scenario file, --tle, --omm, or flags such as --alt 500km --inc 97.4 --mass 4kg --area 0.03m2.',
    );
  }
  const start = orbitFlags(flags, altKm);
  requireDragFlags(flags);
  return asGiven(withFlags(flags, { ...start, spacecraft }), altitudeDoubts(flags));
}

/** What the flags ask to be run: one scenario, the list that a file holds, or a catalogue. */
export async function casesOf(flags: Flags, runner: ScenarioRunner): Promise<Case | Case[] | Catalogue> {
  const [file, sets] = [flags.text('scenario-file'), elementSetPath(flags)];
  const cases =
    file !== undefined
      ? await fromFile(flags, file)
      : sets !== undefined
        ? fromElementSets(flags, sets, runner)
        : fromFlags(flags);
  const check = await loadScenarioCheck();
  const verify = ({ scenario }: Case): Scenario => namingFlags(flags, () => check(scenario));
  if (Array.isArray(cases))
    cases.forEach((each, index) => inContext(`scenario ${index + 1}`, () => verify(each)));
  else if ('scenario' in cases) verify(cases);
  return cases;
}
