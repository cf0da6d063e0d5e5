import { figureCsv, type Block, type Report } from '@thermosphere/figures';
import type { OnStage, ThesisRecords, ThesisResults } from '@thermosphere/thesis';
import { InputError } from '@thermosphere/units';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { statOf, withFile } from '../files/file-errors.js';
import { checkOutputs, writeAtomically } from '../files/write.js';
import { saveReport } from '../plots/save.js';

export interface ThesisReportOptions {
  readonly folder: string;
  readonly records: ThesisRecords & { readonly warnings: readonly string[] };
  /** The number of the one figure to make, in place of the whole study. */
  readonly figure?: string;
  /** The records that the user named, which must not be written over. */
  readonly inputs: readonly string[];
  readonly onStage: OnStage;
}

const [FIRST_PAGE, LATER_PAGE] = ['index.html', 'later.html'];
const LINK_TO_LATER: Block = {
  kind: 'link',
  text: 'What came of it: the figures of the Jacchia-Bowman papers and ISO 14222',
  href: LATER_PAGE,
};

const NO_LYMAN_ALPHA =
  'The records hold no Lyman-alpha for all of January 1982 to May 1983, so it is derived from the X-rays.';

const blocksOf = ({ opening = [], sections = [] }: Report): Block[] => [
  ...opening,
  ...sections.flatMap(({ blocks }) => blocks),
];

function requireFolder(path: string): void {
  const stats = statOf(path, 'write');
  if (stats && !stats.isDirectory()) throw new InputError(`${path} is a file. Name a folder for the report.`);
}

/** Runs the study, and writes its pages, results.json and a CSV for each figure. */
export async function writeThesisReport({
  folder,
  records,
  figure,
  inputs,
  onStage,
}: ThesisReportOptions): Promise<{ readonly results: ThesisResults; readonly path: string }> {
  requireFolder(folder);
  const { csvName, laterReport, singleFigureReport, Study, thesisReport } =
    await import('@thermosphere/thesis');
  const study = new Study(records, onStage);
  const later = figure === undefined ? [{ file: LATER_PAGE, report: laterReport(records, FIRST_PAGE) }] : [];
  const made =
    figure === undefined ? thesisReport(study, [LINK_TO_LATER]) : singleFigureReport(study, figure);
  const pages = [...later, { file: FIRST_PAGE, report: made.report }];
  const isShort = inputs.length > 0 && made.results.lymanAlpha === 'derived';
  const warnings = [...records.warnings, ...made.results.warnings, ...(isShort ? [NO_LYMAN_ALPHA] : [])];
  const results = { ...made.results, warnings };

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
  writers.set('results.json', (path) => writeAtomically(path, `${JSON.stringify(results, null, 2)}\n`));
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
  return { results, path: join(folder, FIRST_PAGE) };
}
