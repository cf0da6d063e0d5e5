import type { Figure } from '@thermosphere/figures';
import type { Column } from '@thermosphere/thermo1d';
import { CATALOGUE, drawEntry, requireDrawn, type ThesisFigureEntry } from './catalogue.js';
import type { ThesisDailyRun } from './study/daily-run.js';
import { scores, type ThesisScore } from './study/scores.js';
import type { SmeDecay } from './study/sme.js';
import { Study, type ThesisRecords } from './study/study.js';
import { comparisons, type ThesisComparison } from './tables/comparison.js';

/** The study of Tobiska (1988), with the thesis's own choices. Each part is computed when it is first asked for. */
export interface ThesisStudy {
  /** `observed` if the records hold Lyman-alpha for 1982-83, and otherwise `derived` from the X-rays. */
  lymanAlphaSource(): 'observed' | 'derived';
  /** The columns of 18 July 1976 and 19 February 1979 (section 4.2.1). */
  referenceColumns(): { readonly solarMinimum: Column; readonly solarMaximum: Column };
  /** The spectrum and thermosphere of each day of 1982-83 (section 4.2.2). */
  dailyRun(): ThesisDailyRun;
  /** SME's decay through those thermospheres (section 5.2). */
  smeDecay(): SmeDecay;
  /** One figure by its number, such as `'4.3'`. Throws an `InputError` with the reason if it cannot be drawn. */
  figure(number: string): Figure;
  /** All 82 figures in order, with their status and captions. */
  figures(): ThesisFigureEntry[];
  /** Each result that the thesis states, beside the computed one. */
  comparison(): ThesisComparison[];
  /** The thesis's model, its corrections, its proposals and NRLMSISE-00, as far as the records allow. */
  scores(): ThesisScore[];
}

/**
 * The study of Tobiska (1988), from the Sun's X-rays to the decay of SME's orbit.
 *
 * @example
 * const study = thesisStudy();
 * inKm(study.smeDecay().finalAltitude);
 * show(study.figure('5.5'));
 */
export function thesisStudy(records: ThesisRecords = {}): ThesisStudy {
  const study = new Study(records);
  return {
    lymanAlphaSource: () => study.drivers().lymanAlphaSource,
    referenceColumns: () => ({
      solarMinimum: study.cases()[0].column,
      solarMaximum: study.cases()[1].column,
    }),
    dailyRun: study.asRun.run,
    smeDecay: study.asRun.decay,
    figure: (number) => requireDrawn(number, study).figure,
    figures: () => CATALOGUE.map((entry) => drawEntry(entry, study)),
    comparison: () => comparisons(study),
    scores: () => scores(study),
  };
}

/**
 * One figure of Tobiska (1988) by its number, such as `'4.3'`, or of the later papers, from `'L.1'` on.
 * For several, one {@link thesisStudy} shares the work.
 */
export const thesisFigure = (number: string, records?: ThesisRecords): Figure =>
  thesisStudy(records).figure(number);
