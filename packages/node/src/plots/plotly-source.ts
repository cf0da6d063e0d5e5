import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The text of Plotly's browser bundle, which Node cannot import. */
export const plotlySource = (): string =>
  readFileSync(createRequire(import.meta.url).resolve('plotly.js-dist-min'), 'utf8');
