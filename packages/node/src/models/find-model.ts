import {
  dtm,
  jacchia71,
  jb2006,
  jb2008,
  met,
  nrlmsise00,
  standardAtmosphere,
  type AtmosphereModel,
  type DtmEdition,
} from '@thermosphere/atmosphere';
import { suitsJb2008, type ApMode, type SpaceWeather } from '@thermosphere/space-weather';
import { thermo1d, withProcesses } from '@thermosphere/thermo1d';
import { InputError, quote, requireOneOf, type Instant } from '@thermosphere/units';
import { loadDtm } from './load-coefficients.js';
import { emptyPlugins, type Plugins } from '../plugins/plugins.js';

/** What a model may need besides space weather. */
export interface ModelOptions {
  /** Where to look for DTM's coefficients. Without any, in the data folder. */
  readonly paths?: readonly string[];
  /** Their atmospheres can be named, and their spectrum and processes go into `thermo1d`. */
  readonly plugins?: Plugins;
  readonly apMode?: ApMode;
}

type Prepare = (options: ModelOptions) => AtmosphereModel['atmosphere'];

const prepareDtm =
  (edition: DtmEdition): Prepare =>
  ({ paths }) => {
    const coefficients = loadDtm(edition, { paths });
    return (weather) => dtm(weather, coefficients);
  };

const BUILT_IN: Readonly<Record<string, Prepare>> = {
  nrlmsise00:
    ({ apMode }) =>
    (weather) =>
      nrlmsise00(weather, { apMode }),
  jb2008: () => jb2008,
  jb2006: () => jb2006,
  met: () => met,
  jacchia71: () => jacchia71,
  dtm2012: prepareDtm('dtm2012'),
  dtm2013: prepareDtm('dtm2013'),
  thermo1d:
    ({ plugins: { spectra, processes } = emptyPlugins() }) =>
    (weather) =>
      thermo1d(weather, { spectrumModel: spectra.at(-1), processes: withProcesses(processes) }),
  standard:
    ({ apMode }) =>
    (weather) =>
      standardAtmosphere(weather, { apMode }),
};

export const MODEL_NAMES: readonly string[] = Object.keys(BUILT_IN);

/** The models that F10.7 and Ap alone cannot drive. */
export const NEEDS_S10: readonly string[] = ['jb2008', 'jb2006', 'standard'];

/** A built-in model or a plugin's, by name. Its files are read once, so that it is cheap to drive again and again. */
export function findModel(typed: string, options: ModelOptions = {}): AtmosphereModel {
  const offered = options.plugins?.atmospheres ?? [];
  const clash = offered.find(({ name }) => MODEL_NAMES.includes(name.toLowerCase()));
  if (clash)
    throw new InputError(
      `A plugin's atmosphere is named ${quote(clash.name)}, as a built-in one is. Rename it.`,
    );

  // The papers write NRLMSISE-00 and DTM-2013.
  const plain = MODEL_NAMES.find((name) => name === String(typed).toLowerCase().replace(/[-_ ]/g, ''));
  const name = plain ?? requireOneOf('model', typed, [...MODEL_NAMES, ...offered.map((each) => each.name)]);
  const own = offered.findLast((each) => each.name === name);
  if (!own) return { name, atmosphere: BUILT_IN[name](options) };
  if (!('atmosphere' in own)) return { name, atmosphere: () => own };
  return {
    name,
    atmosphere(weather) {
      const built = own.atmosphere(weather);
      if (typeof built?.name === 'string' && typeof built.density === 'function') return built;
      throw new InputError(
        `The plugin's ${quote(name)} must return an object with a name and a method density.`,
      );
    },
  };
}

/** The model of a run that names none, chosen once by its first day: NRLMSISE-00 if JB2008's indices are lacking. */
export const defaultModel = (weather: SpaceWeather, start: Instant): string =>
  suitsJb2008(weather, start) ? 'jb2008' : 'nrlmsise00';
