import { writeAtomically, type Answer } from '@thermosphere/node';
import { decayFigure, residualsFigure } from '@thermosphere/orbit';
import { toCsv } from '@thermosphere/series';
import type { Figure } from '@thermosphere/figures';
import type { Flags } from '../../flags/flags.js';
import type { Output } from '../../output/output.js';
import type { Case } from './cases.js';
import { asNotes, basisLines, outcomeLines } from './summary.js';
import { historyTable } from './tables.js';

export function figuresOf(
  { prediction, observed, fit, result }: Case & Answer,
  name = result.name,
): Figure[] {
  const title = name === undefined ? undefined : `Orbit decay of ${name}, in ${result.model}`;
  return [decayFigure(prediction, { title, observed }), ...(fit ? [residualsFigure(fit)] : [])];
}

export async function printOne(flags: Flags, output: Output, answer: Case & Answer): Promise<void> {
  const { result, prediction, scenario } = answer;
  const forPeople = [[...outcomeLines(result)], [...basisLines(answer)]];
  const notes = asNotes(forPeople);
  const table = historyTable(prediction);
  await output.result({ json: result, table, forPeople });
  if (output.format === 'csv') output.note(...notes);
  output.warn(...result.warnings);

  const [historyPath, scenarioPath] = [flags.text('history'), flags.text('save-scenario')];
  if (historyPath !== undefined) writeAtomically(historyPath, toCsv(table.columns, table.rows));
  if (scenarioPath !== undefined) {
    const saved = {
      formatVersion: 1,
      ...scenario,
      atmosphere: { ...scenario.atmosphere, model: result.model },
    };
    writeAtomically(scenarioPath, `${JSON.stringify(saved, null, 2)}\n`);
  }
  output.plot(() => figuresOf(answer), [...notes, ...result.warnings]);
}
