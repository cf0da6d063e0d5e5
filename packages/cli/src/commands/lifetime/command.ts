import { PLOT, PLUGIN, type Command, type Flag } from '../../command.js';
import { DRIVER_FLAGS } from '../../drivers/flags.js';
import { SHAPE_FLAGS } from '../cd/shape-flags.js';
import { BATCH_EXAMPLES, BATCH_FLAGS } from './batch/flags.js';

type FlagSet = Readonly<Record<string, Flag>>;

export const ELEMENT_SET_FLAGS: FlagSet = {
  tle: { value: 'file', help: 'TLEs of two or three lines: one, a history or a catalogue', file: 'input' },
  omm: { value: 'file', help: 'The same as OMMs, in KVN, XML, JSON or CSV', file: 'input' },
  object: { value: 'number|name', help: 'The one object to take from a catalogue. Default all' },
  before: { value: 'date', help: 'Use only the element sets before this. Later ones are still drawn' },
  fit: { help: 'Fit Cd·A/m to the history, as is done anyway if it spans 3 days and no spacecraft is given' },
  'fit-days': {
    value: 'days',
    help: 'How far back to fit. Default: to where the orbit was 40 km higher, at most 730',
  },
};

export const ORBIT_FLAGS: FlagSet = {
  alt: { value: 'km', help: 'The mean altitude of a circular orbit, above the equator' },
  perigee: { value: 'km', help: 'The mean altitude of perigee, with --apogee in place of --alt' },
  apogee: { value: 'km', help: 'The mean altitude of apogee' },
  inc: { value: 'deg', help: 'The inclination' },
  node: { value: 'deg', help: 'The right ascension of the ascending node. Default 0' },
  'arg-perigee': { value: 'deg', help: 'The argument of perigee. Default 0' },
  epoch: { value: 'time', help: 'When the orbit starts, in UTC. Default today' },
};

export const DRAG_FLAGS: FlagSet = {
  mass: { value: 'kg', help: "The spacecraft's mass" },
  area: { value: 'm2', help: 'Its mean cross-section' },
  cd: { value: 'number', help: 'Its drag coefficient. Default 2.2' },
  ballistic: { value: 'm2/kg', help: 'Cd·A/m, in place of the three above' },
  ...SHAPE_FLAGS,
};

export const lifetime: Command = {
  name: 'lifetime',
  summary: 'Orbit decay and re-entry, from a scenario file, from element sets or from flags',
  details:
    "An object with no known mass gets Cd·A/m from its history, by least squares; from a single set, as the value with which the model matches B*'s rate of decay; " +
    'and if B* is no measure of drag, as a typical 0.022 m²/kg. The output says which. Flags override a scenario file. ' +
    '--format csv gives the history of mean elements, or one row for each scenario, sample, swept point or object.',
  argument: { name: 'scenario-file', help: 'A scenario as JSON, or a list of them', file: 'input' },
  flags: {
    ...ELEMENT_SET_FLAGS,
    ...ORBIT_FLAGS,
    ...DRAG_FLAGS,
    cr: { value: 'number', help: 'The radiation pressure coefficient. Default 1.3' },
    model: {
      value: 'name',
      help: 'The atmosphere. Default jb2008, or nrlmsise00 if the drivers hold only F10.7 and Ap',
    },
    'ap-mode': {
      value: 'daily|history',
      help: "NRLMSISE-00's use of ap. Default history, where 3-hour values exist",
    },
    wind: { value: 'name', help: 'Add the winds of hwm07 or hwm07-quiet, whose files "data fetch" gets' },
    without: {
      value: 'list',
      help: 'Leave out any of sun-and-moon, radiation-pressure, zonal-harmonics, rotating-air',
      repeatable: true,
    },
    'max-days': { value: 'days', help: 'Where to stop without re-entry. Default 100yr' },
    'reentry-alt': { value: 'km', help: 'The geodetic height that counts as re-entry. Default 120' },
    'step-by-step': { help: 'Integrate every revolution, without averaging: hundreds of times slower' },
    'cross-check': { help: 'Run step by step as well, and compare' },
    refinement: {
      value: '1-100',
      help: 'Shorten the steps, to check that an answer has converged. Default 1',
    },
    solve: {
      value: 'altitude|area',
      help: 'Find the highest circular orbit, or the least area, that meets --limit',
    },
    limit: { value: 'years', help: 'The longest lifetime allowed, for --solve. Default 25' },
    ...BATCH_FLAGS,
    ...DRIVER_FLAGS,
    plugin: PLUGIN,
    history: { value: 'file.csv', help: 'Write the history of mean elements', file: 'output' },
    'history-step': { value: 'days', help: 'The spacing of the history. Default: about 1000 rows' },
    'save-scenario': {
      value: 'file.json',
      help: 'Write the scenario that was run, with a fitted coefficient and its model',
      file: 'output',
    },
    plot: PLOT,
  },
  examples: [
    'thermosphere lifetime --alt 500km --inc 97.4 --mass 4kg --area 0.03m2',
    'thermosphere lifetime --solve altitude --limit 5yr --inc 97.4 --mass 4kg --area 0.03m2',
    'thermosphere lifetime --alt 400km --inc 51.6 --mass 4kg --shape box --size 30cm,10cm,10cm --plot decay.html',
    'thermosphere lifetime scenario.json --format json',
    'thermosphere lifetime --tle history.tle --before 2023-01-01 --plot decay.html',
    ...BATCH_EXAMPLES,
  ],
  load: () => import('./run.js'),
};
