import { fitRegression } from '@thermosphere/series';
import { inContext, inErgFlux, InputError, requireOneOf, wattsPerSquareMetre } from '@thermosphere/units';
import type { WattsPerSquareMetre } from '@thermosphere/units';
import { spectralBins } from './bins.js';
import { checkIndices, type EuvIndices } from './indices.js';
import type { SpectrumModel } from './spectrum-model.js';
import { checkSpectrum, spectrumFrom, type Spectrum } from './spectrum.js';

/**
 * The form of a fit, after Tobiska (1988).
 *
 * - `two-index`, eq. 3.5: a + b₁ Lyman-alpha + b₂ ln X, with Lyman-alpha in W/m² and X in erg cm⁻² s⁻¹.
 *   Data cannot tell a₁ from a₂, so there is one intercept.
 * - `f107`, eq. 1.1: C + A F̄ + B (F - F̄), with F10.7 and its 81-day mean in solar flux units.
 */
export type FluxForm = 'two-index' | 'f107';

/** The flux of one line or band as a function of the indices, in W/m². */
export interface FluxFit {
  readonly intercept: WattsPerSquareMetre;
  /** b₁ and b₂, or A and B. */
  readonly slopes: readonly number[];
  /** Between the fitted and the measured flux. */
  readonly correlation: number;
  /** The standard deviation of the residuals. */
  readonly standardError: WattsPerSquareMetre;
  /** The days that were used: those without a gap. */
  readonly count: number;
  /** The fitted flux, floored at zero. */
  flux(indices: Partial<EuvIndices>): WattsPerSquareMetre;
}

/** A spectrum model with coefficients of one's own. */
export interface FittedSpectrumModel extends SpectrumModel {
  /** One for each of `spectralBins`. */
  readonly fits: readonly FluxFit[];
}

interface Form {
  readonly needs: readonly [keyof EuvIndices, keyof EuvIndices];
  terms(first: number, second: number): readonly [number, number];
}

const FORMS: Readonly<Record<FluxForm, Form>> = {
  'two-index': {
    needs: ['lymanAlpha', 'xrayBackground'],
    terms: (lymanAlpha, xrays) => [lymanAlpha, Math.log(inErgFlux(wattsPerSquareMetre(xrays)))],
  },
  f107: { needs: ['f107', 'f107a'], terms: (daily, mean) => [mean, daily - mean] },
};

/** The brightest band that is not a slip of units, W/m²: all the EUV and Lyman-alpha are a third of it. */
const HIGHEST_FLUX = 0.1;
const FEWEST_DAYS = 4;

const formNamed = (form: FluxForm): Form => FORMS[requireOneOf('form', form, ['two-index', 'f107'])];

/** The two terms of a day, or nothing if an index is missing. Nothing is derived: a fit needs independent indices. */
function termsOf(
  { needs, terms }: Form,
  indices: Partial<EuvIndices>,
): readonly [number, number] | undefined {
  const [first = NaN, second = NaN] = needs.map((name) => indices[name]);
  if (Number.isNaN(first) || Number.isNaN(second)) return undefined;
  checkIndices({ [needs[0]]: first, [needs[1]]: second });
  return terms(first, second);
}

function predictorsOf(form: Form, days: readonly Partial<EuvIndices>[]): number[][] {
  const rows = days.map((day, index) => inContext(`Day ${index + 1}`, () => termsOf(form, day)));
  const complete = rows.filter(Boolean).length;
  if (complete < FEWEST_DAYS) {
    throw new InputError(
      `The fit needs at least ${FEWEST_DAYS} days with both ${form.needs.join(' and ')}, and has ${complete}.`,
    );
  }
  return [0, 1].map((term) => rows.map((row) => row?.[term] ?? NaN));
}

function fitTo(form: Form, predictors: readonly number[][], measured: readonly number[]): FluxFit {
  const { intercept, slopes, rSquared, standardError, count } = fitRegression(predictors, measured);
  return {
    intercept: wattsPerSquareMetre(intercept),
    slopes,
    correlation: Math.sqrt(Math.max(0, rSquared)),
    standardError: wattsPerSquareMetre(standardError),
    count,
    flux(indices) {
      const terms = termsOf(form, indices);
      if (!terms) throw new InputError(`This fit needs ${form.needs.join(' and ')}.`);
      return wattsPerSquareMetre(Math.max(0, intercept + slopes[0] * terms[0] + slopes[1] * terms[1]));
    },
  };
}

/** Fits the measured flux of one line or band by least squares. A day with a gap (NaN) is left out. */
export function fitEuvFlux(
  days: readonly (Partial<EuvIndices> & { readonly flux: WattsPerSquareMetre })[],
  { form = 'two-index' }: { readonly form?: FluxForm } = {},
): FluxFit {
  const bad = days.findIndex(({ flux }) => flux < 0 || flux > HIGHEST_FLUX);
  if (bad >= 0) {
    throw new InputError(
      `Day ${bad + 1} has a flux of ${days[bad].flux} W/m², but no band of the EUV lies outside 0 to ${HIGHEST_FLUX}. ` +
        'Convert erg or photons to W/m², and write a gap as NaN.',
    );
  }
  const chosen = formNamed(form);
  return fitTo(
    chosen,
    predictorsOf(chosen, days),
    days.map(({ flux }) => flux),
  );
}

/** Fits every bin of some measured spectra by least squares, and returns the result as a model. */
export function fitSpectrumModel(
  days: readonly (Partial<EuvIndices> & { readonly spectrum: Spectrum })[],
  { form = 'two-index', name = `fitted-${form}` }: { readonly form?: FluxForm; readonly name?: string } = {},
): FittedSpectrumModel {
  days.forEach(({ spectrum }, index) => inContext(`Day ${index + 1}`, () => checkSpectrum(spectrum)));
  const chosen = formNamed(form);
  const predictors = predictorsOf(chosen, days);
  const fits = spectralBins.map((_, bin) =>
    fitTo(
      chosen,
      predictors,
      days.map(({ spectrum }) => spectrum.energyFlux[bin]),
    ),
  );
  return { name, fits, spectrum: (indices) => spectrumFrom((_, bin) => fits[bin].flux(indices)) };
}
