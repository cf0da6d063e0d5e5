import { reportHtml, reportOfFigures, type Figure, type Report } from '@thermosphere/figures';
import { InputError } from '@thermosphere/units';
import { extname } from 'node:path';
import { writeAtomically } from '../files/write.js';
import { plotlySource } from './plotly-source.js';

/** Saves a report as one page that works offline. */
export function saveReport(path: string, report: Report): void {
  writeAtomically(path, reportHtml(report, plotlySource()));
}

/** Saves one or more figures as an HTML page that works offline, with `notes` as paragraphs below them. */
export function savePlot(
  path: string,
  figures: Figure | readonly Figure[],
  { notes }: { readonly notes?: readonly string[] } = {},
): void {
  if (typeof path !== 'string')
    throw new InputError("The path comes first: savePlot('figure.html', figure).");
  if (!/^(\.html?)?$/i.test(extname(path))) {
    throw new InputError(
      `${path}: a plot is a web page, so end its name in .html. The page offers SVG, PNG and CSV.`,
    );
  }
  const list = [figures].flat();
  if (list.length === 0) throw new InputError('There is nothing to plot. Give at least one figure.');
  saveReport(path, reportOfFigures(list, notes));
}
