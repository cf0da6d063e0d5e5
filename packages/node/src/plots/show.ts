import { notebookHtml, type Figure } from '@thermosphere/figures';
import { InputError } from '@thermosphere/units';
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { plotlySource } from './plotly-source.js';

interface Tslab {
  readonly display: { html(text: string): void };
}

let packedPlotly: string | undefined;

/** The running kernel's own copy of tslab: no other copy is connected to the notebook. */
function runningTslab(): Tslab {
  const require = createRequire(import.meta.url);
  const kernel = Object.keys(require.cache).find((path) => /tslab[\\/]dist[\\/]jupyter\.js$/.test(path));
  if (kernel) return createRequire(kernel)('./public.js') as Tslab;
  throw new InputError("show() draws in a tslab notebook. In a script, use savePlot('figure.html', figure).");
}

/** Draws figures below the running cell of a tslab notebook. They stay visible offline and in exported HTML. */
export function show(...figures: readonly (Figure | readonly Figure[])[]): void {
  const { display } = runningTslab();
  packedPlotly ??= gzipSync(plotlySource()).toString('base64');
  for (const figure of figures.flat())
    display.html(notebookHtml(figure, packedPlotly, `plot-${randomUUID()}`));
}
