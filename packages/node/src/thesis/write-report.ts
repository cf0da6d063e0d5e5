import { figureCsv, type Block, type Report } from '@thermosphere/figures';
import { csvName, laterReport, singleFigureReport, Study, thesisReport } from '@thermosphere/thesis';
import type { OnStage, ThesisRecords, ThesisReport } from '@thermosphere/thesis';
import { InputError } from '@thermosphere/units';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../files/file-errors.js';
import { checkOutputs, writeAtomically } from '../files/write.js';
import { saveReport } from '../plots/save.js';

export interface ThesisReportOptions {
  readonly folder: string;
  readonly records: ThesisRecords;
  /** The number of the one figure to make, in place of the whole study. */
  readonly figure?: string;
  /** Files that must not be written over. */
  readonly inputs: readonly string[];
  readonly onStage: OnStage;
}

/** A page that is written beside index.html, and linked from its opening. */
interface CompanionPage {
  readonly file: string;
  readonly linkText: string;
  readonly report: Report;
}

/** Makers of the companion pages. */
const COMPANIONS: readonly ((records: ThesisRecords) => CompanionPage)[] = [
  (records) => ({
    file: 'later.html',
    linkText: 'What came of it: the figures of the Jacchia-Bowman papers and ISO 14222',
    report: laterReport(records, 'index.html'),
  }),
];

const blocksOf = ({ opening = [], sections = [] }: Report): Block[] => [
  ...opening,
  ...sections.flatMap(({ blocks }) => blocks),
];

function requireFolder(path: string): void {
  const stats = withFile('write', path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats && !stats.isDirectory()) throw new InputError(`${path} is a file. Name a folder for the report.`);
}

/** Runs the study, and writes its pages, results.json and a CSV for each figure. */
export function writeThesisReport({
  folder,
  records,
  figure,
  inputs,
  onStage,
}: ThesisReportOptions): ThesisReport & { readonly path: string } {
  requireFolder(folder);
  const study = new Study(records, onStage);
  const companions = figure === undefined ? COMPANIONS.map((make) => make(records)) : [];
  const links = companions.map(({ file, linkText }): Block => ({ kind: 'link', text: linkText, href: file }));
  const made = figure === undefined ? thesisReport(study, links) : singleFigureReport(study, figure);
  const pages = [...companions, { file: 'index.html', report: made.report }];

  const writers = new Map<string, (path: string) => void>();
  for (const block of pages.flatMap(({ report }) => blocksOf(report))) {
    if (block.kind !== 'figure') continue;
    const { figure: drawn } = block;
    // The CSV of an earlier run with more records would contradict this one.
    writers.set(csvName(block.id), (path) =>
      drawn
        ? writeAtomically(path, figureCsv(drawn))
        : withFile('write', path, () => rmSync(path, { force: true })),
    );
  }
  writers.set('results.json', (path) => writeAtomically(path, `${JSON.stringify(made.results, null, 2)}\n`));
  for (const { file, report } of pages) writers.set(file, (path) => saveReport(path, report));

  checkOutputs(
    [...writers.keys()].map((file) => join(folder, file)),
    inputs,
  );
  const onFile = onStage('Writing the report', writers.size);
  [...writers].forEach(([file, write], index) => {
    write(join(folder, file));
    onFile(index + 1);
  });
  return { ...made, path: join(folder, 'index.html') };
}
