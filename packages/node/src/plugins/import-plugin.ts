import { decodeText } from '@thermosphere/series';
import { InputError } from '@thermosphere/units';
import { realpathSync } from 'node:fs';
import { readBytes } from '../files/read.js';

export type Exports = Record<string, unknown>;

/** What went wrong, without the stack, and with the plugin's line if the stack names one. */
function describeFault(error: unknown, filename: string): string {
  if (!(error instanceof Error)) return `: ${String(error)}`;
  const line = /^:(\d+)/.exec(error.stack?.split(filename)[1] ?? '')?.[1];
  const [reason] = error.message.split(/\nRequire stack|\s+\S+:\d+:\d+\s*$/);
  return `${line ? `, at line ${line}` : ''}: ${reason.trim()}`;
}

/** Runs a TypeScript or JavaScript module, and gives its named exports together with the fields of its default one. */
export async function importPlugin(path: string, nodeEntry: object): Promise<Exports> {
  if (!/\.[cm]?[jt]s$/.test(path))
    throw new InputError(`${path} is not a plugin. Name a module that ends in .ts, .js, .mjs or .cjs.`);
  const source = decodeText(readBytes(path));
  const filename = realpathSync(path);
  const [{ createJiti }, { libraryWith }] = await Promise.all([import('jiti'), import('./library.js')]);
  const jiti = createJiti(filename, {
    virtualModules: libraryWith(nodeEntry),
    fsCache: false,
    interopDefault: false,
  });
  try {
    // Left to Node, a JavaScript module would look for the library beside itself.
    const module = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
    const { default: inner, ...named } = module as Exports;
    return { ...(typeof inner === 'object' && inner), ...named };
  } catch (error) {
    throw new InputError(`The plugin ${path} does not load${describeFault(error, filename)}`, {
      cause: error,
    });
  }
}
