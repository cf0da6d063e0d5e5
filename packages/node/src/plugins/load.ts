import { didYouMean, InputError } from '@thermosphere/units';
import { resolve } from 'node:path';
import { readBytes } from '../files/read.js';
import { emptyPlugins, SEAMS, type Plugins } from './plugins.js';

type Module = Record<string, unknown>;

/** Lets a plugin import the library wherever the plugin lies, with nothing installed beside it. */
async function libraryModules(): Promise<Module> {
  const portable = {
    'thermosphere/units': await import('@thermosphere/units'),
    'thermosphere/series': await import('@thermosphere/series'),
    'thermosphere/figures': await import('@thermosphere/figures'),
    'thermosphere/atmosphere': await import('@thermosphere/atmosphere'),
    'thermosphere/euv-flux': await import('@thermosphere/euv-flux'),
    'thermosphere/thermo1d': await import('@thermosphere/thermo1d'),
  };
  const thermosphere: Module = Object.assign({}, ...Object.values(portable));
  return { ...portable, thermosphere, 'thermosphere/node': await import('../public.js') };
}

async function importPlugin(path: string): Promise<Module> {
  readBytes(path);
  const { createJiti } = await import('jiti');
  const options = { virtualModules: await libraryModules(), fsCache: false, interopDefault: false };
  try {
    const { default: inner, ...named } = await createJiti(import.meta.url, options).import<Module>(
      resolve(path),
    );
    return { ...(typeof inner === 'object' && inner), ...named };
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split('\nRequire stack');
    throw new InputError(`The plugin ${path} does not load: ${reason.trim()}`);
  }
}

function entriesOf(module: Module, seam: keyof Plugins, path: string): unknown[] {
  const entries = [module[seam] ?? []].flat() as Module[];
  const methods: readonly string[] = SEAMS[seam];
  entries.forEach((entry, index) => {
    if (typeof entry?.name === 'string' && methods.some((method) => typeof entry[method] === 'function'))
      return;
    throw new InputError(
      `${path}: ${seam}[${index}] must be an object with a name and a method ${methods.join(' or ')}.`,
    );
  });
  return entries;
}

/** Loads modules that export lists named `spectra`, `processes`, `atmospheres` or `forces`. */
export async function loadPlugins(paths: readonly string[]): Promise<Plugins> {
  const plugins = emptyPlugins();
  const seams = Object.keys(SEAMS) as (keyof Plugins)[];
  for (const path of paths) {
    const module = await importPlugin(path);
    if (!seams.some((seam) => seam in module)) {
      const hint = didYouMean(Object.keys(module)[0] ?? '', seams);
      throw new InputError(
        `The plugin ${path} offers nothing.${hint} Export a list named one of ${seams.join(', ')}.`,
      );
    }
    for (const seam of seams) (plugins[seam] as unknown[]).push(...entriesOf(module, seam, path));
  }
  return plugins;
}
