// The EUV of 1977-80. AE-E's daily values cannot be had, so these are models, beside the extremes that Table 2.5 prints.
import {
  euvConstants,
  hinteregger,
  photonEnergy,
  readIndices,
  spectralBins,
  twoIndexEquation,
  twoIndexTable,
} from '@thermosphere/euv-flux';
import type { Curve } from '@thermosphere/figures';
import { mapSeries, type DailySeries } from '@thermosphere/series';
import { photonsPerSquareCm, utc, wattsPerSquareMetre } from '@thermosphere/units';
import { binAtAngstroms, ergs, photons } from '../cgs.js';
import table from '../generated/flux-extremes.js';
import { AE_E, during } from '../study/periods.js';
import type { Study } from '../study/study.js';
import { goesXrays } from '../study/xrays.js';
import { ENERGY_FLUX, logarithmic, PHOTON_FLUX } from './axes.js';
import { overTime, PRINTED, rotationMean, timeCurve } from './curves.js';
import { sentences, type Drawing } from './entry.js';

/** One part of one bin, by the name of its row in Table 2.5 and a wavelength in Å that lies in it. */
export interface Emission {
  readonly row: string;
  readonly wavelength: number;
  readonly part: 'chromospheric' | 'coronal';
}

const BOUWER_OVER_GOES = euvConstants.bouwerOverGoes.value;

export const NO_AE_E = "AE-E's daily fluxes cannot be had.";

/** The X-ray background of Appendix B on the scale of Bouwer (1983), to which the model was fitted. */
export const onBouwerScale = (): DailySeries =>
  mapSeries(goesXrays().background, (flux) => flux * BOUWER_OVER_GOES);

export const BOUWER_STANDS_IN = `Bouwer's series cannot be had. Appendix B stands in from 1980, multiplied by the printed ratio of ${BOUWER_OVER_GOES}.`;

const rowOf = ({ row, part }: Emission): number =>
  table.range_A.findIndex(
    (range, index) => range === row && table.key[index] === (part === 'coronal' ? 2 : 1),
  );

export const printedRatio = (emission: Emission): number => table.ratio[rowOf(emission)];

/** An energy flux in W/m², in the unit of a figure. */
type InUnit = (flux: number, bin: number) => number;
export const inBillionsOfPhotons: InUnit = (flux, bin) => photons(flux, spectralBins[bin].wavelength) / 1e9;

export function printedExtremes(
  emission: Emission,
  inUnit: InUnit,
  name = 'Printed lowest and highest',
): Curve {
  const [row, bin] = [rowOf(emission), binAtAngstroms(emission.wavelength)];
  const energyOf = (count: number): number =>
    photonsPerSquareCm(count) * photonEnergy(spectralBins[bin].wavelength);
  return {
    name,
    x: [table.low_date[row], table.high_date[row]].map((date) => utc(`19${date}`.replace(/\d{3}$/, '-$&'))),
    y: [table.low[row], table.high[row]].map((count) => inUnit(energyOf(count), bin)),
    ...PRINTED,
  };
}

/** Eq. 3.5 as it was fitted: the printed coefficients, with both indices in erg cm⁻² s⁻¹. The thesis smooths them first (section 3.4). */
function asFitted({ wavelength, part }: Emission, index: DailySeries, inUnit: InUnit): DailySeries {
  const bin = binAtAngstroms(wavelength);
  return mapSeries(during(index, AE_E), (flux) => {
    // Each part reads only its own index.
    const spectrum = twoIndexEquation(twoIndexTable, ergs(flux), Math.log(ergs(flux)));
    return inUnit(spectrum[part]![bin], bin);
  });
}

/** The corona's part from the measured X-rays, and from those that F10.7 implies if there is a record of it. */
export function coronalCurves({ observations }: Study, emission: Emission, inUnit: InUnit): Curve[] {
  const f107 = observations.find('f107Adjusted', AE_E);
  const implied =
    f107 && mapSeries(rotationMean(f107), (flux) => readIndices({ f107: flux }).indices.xrayBackground);
  return [
    timeCurve('From measured X-rays', asFitted(emission, rotationMean(onBouwerScale()), inUnit), {
      colour: 0,
    }),
    ...(implied
      ? [
          timeCurve('From X-rays derived from F10.7', asFitted(emission, implied, inUnit), {
            colour: 1,
            style: 'dotted',
          }),
        ]
      : []),
  ];
}

/** The note that goes with {@link coronalCurves}. */
export const aboutXrays = ({ observations }: Study): string =>
  sentences(
    BOUWER_STANDS_IN,
    !observations.find('f107Adjusted', AE_E) && 'The earlier years need a record of F10.7.',
  );

/** One of Figures 3.18 to 3.27. */
export function twoIndexDrawing(study: Study, emission: Emission, remark: string): Drawing {
  const isCoronal = emission.part === 'coronal';
  const curves = isCoronal
    ? coronalCurves(study, emission, ergs)
    : [
        timeCurve(
          'From Lyman-α',
          asFitted(emission, rotationMean(study.observations.need('lymanAlpha', AE_E)), ergs),
        ),
      ];
  const misfit = isCoronal
    ? curves.length > 1 && 'F10.7 implies more X-rays in 1980 than were measured (Figure 3.15).'
    : 'The higher lies far above the curve, partly because the composite rises less through 1979 than AE-E reported.';
  return {
    panels: [overTime(ENERGY_FLUX, ...curves, printedExtremes(emission, ergs))],
    caption: sentences(
      remark,
      'The model is eq. 3.5 on a 27-day mean of its index. The points are the extreme days of Table 2.5.',
      misfit,
    ),
    note: sentences(
      `${NO_AE_E} Only the model's side is drawn.`,
      isCoronal ? aboutXrays(study) : "LASP's composite stands in for AE-E's Lyman-α.",
    ),
  };
}

/** One of Figures 3.4 to 3.6. */
export function classModelDrawing({ observations }: Study, emission: Emission, caption: string): Drawing {
  const bin = binAtAngstroms(emission.wavelength);
  const lymanAlpha = observations.need('lymanAlpha', AE_E);
  const f107 = observations.need('f107Adjusted', AE_E);
  const flux = mapSeries(lymanAlpha, (value, day) => {
    if (Number.isNaN(f107.values[day])) return NaN;
    const { indices } = readIndices({ lymanAlpha: wattsPerSquareMetre(value), f107: f107.values[day] });
    return inBillionsOfPhotons(hinteregger.spectrum(indices).energyFlux[bin], bin);
  });
  const extremes = printedExtremes(
    emission,
    inBillionsOfPhotons,
    `Printed lowest and highest, ${emission.part} part`,
  );
  return {
    panels: [overTime(logarithmic(PHOTON_FLUX, [1, 20]), timeCurve('Class model, eq. 3.4', flux), extremes)],
    caption,
    note: `${NO_AE_E} The class model's two key lines come from the observed Lyman-α and F10.7, by Tables 3.7 and 3.8.`,
  };
}
