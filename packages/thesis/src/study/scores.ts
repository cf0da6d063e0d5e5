import { correlationWithDrag, ratioToDrag } from './measured-drag.js';
import { dropKm } from './sme.js';
import type { Study } from './study.js';

/** How one model of the air fares in 1982-83, as `results.json` lists it. */
export interface ThesisScore {
  readonly model: string;
  /** With the density from the decay of TIROS 2, each divided by its trend. `null` without those element sets. */
  readonly correlation: number | null;
  /** The model's mean density over the measured one. `null` likewise. */
  readonly densityRatio: number | null;
  /** How far SME sinks in it from 3 January 1982 to 8 May 1983. It sank 14.38 km. */
  readonly smeDropKm: number;
}

/** The thesis's model first, then its rivals. */
export function scores(study: Study): ThesisScore[] {
  const drag = study.drag();
  return [study.asRun, ...study.rivals()].map(({ name, density, decay }) => ({
    model: name,
    correlation: drag ? correlationWithDrag(drag, density()) : null,
    densityRatio: drag ? ratioToDrag(drag, density()) : null,
    smeDropKm: dropKm(decay()),
  }));
}
