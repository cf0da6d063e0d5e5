// Chapter IV: the run through 1982-83 (section 4.2.2).
import type { Curve, Guide, Panel } from '@thermosphere/figures';
import { mapSeries, mean, type DailySeries } from '@thermosphere/series';
import { COOL_CORONA, ergs, HELIUM_II } from '../cgs.js';
import { rangeText } from '../numbers.js';
import { printed } from '../printed.js';
import { CONSTANT_AP, fluxOf } from '../study/daily-run.js';
import { CUTOFF_DAYS, DERIVED_LYMAN_ALPHA, SME_SCALE } from '../study/drivers.js';
import { normalised } from '../study/measured-drag.js';
import { missing } from '../study/observations.js';
import { DAILY_RUN, during } from '../study/periods.js';
import type { Study } from '../study/study.js';
import { variations } from '../study/variations.js';
import { goesXrays } from '../study/xrays.js';
import { AP, DENSITY, ENERGY_FLUX, F107, LYMAN_ALPHA, OVER_TREND, TEMPERATURE, XRAYS } from './axes.js';
import { MEASURED, MODEL, MSIS, onSmeScale, overTime, RAW, SMOOTH, timeCurve, type Look } from './curves.js';
import { sentences, type Entry } from './entry.js';

export const MSIS_FOR_83 = 'NRLMSISE-00 stands in for MSIS-83.';
export const NO_MSIS = 'MSIS is left out: it needs records of F10.7 and Ap.';
const NO_DRAG =
  "The measured density is left out: SME's ephemeris cannot be had, and its stand-in needs the element sets of TIROS 2.";

/** The warning that goes with everything computed from a derived Lyman-alpha. */
export const ifDerived = ({ drivers }: Study): string | undefined =>
  drivers().lymanAlphaSource === 'derived' ? DERIVED_LYMAN_ALPHA : undefined;

function printedRange(key: string): Guide[] {
  return ['highest', 'lowest'].map((end) => ({ label: `Printed ${end}`, y: printed(`${key}-${end}`) }));
}

const fluxIn = (study: Study, bin: number): DailySeries => mapSeries(fluxOf(study.asRun.run(), bin), ergs);

/** The densities to compare: at TIROS 2 if its decay is known, and otherwise at SME. */
function densities(study: Study): { name: string; series: DailySeries; look: Look }[] {
  const [drag, msis] = [study.drag(), study.msis()];
  return [
    { name: 'Measured', series: drag && during(drag.density, DAILY_RUN), look: MEASURED },
    { name: 'Two-index model', series: study.asRun.density(), look: MODEL },
    { name: 'NRLMSISE-00', series: msis?.density(), look: MSIS },
  ].flatMap(({ series, ...rest }) => (series ? [{ series, ...rest }] : []));
}

const standIns = (study: Study): string | undefined =>
  sentences(study.drag()?.note ?? NO_DRAG, study.msis() ? MSIS_FOR_83 : NO_MSIS, ifDerived(study));

export const DAILY_COLUMNS: readonly Entry[] = [
  {
    number: '4.11',
    title: 'The Lyman-α that drives the run',
    draw(study) {
      const { lymanAlpha, lymanAlphaSource } = study.drivers();
      const isObserved = lymanAlphaSource === 'observed';
      return {
        panels: [
          overTime(
            LYMAN_ALPHA,
            timeCurve(
              isObserved ? 'Observed, filtered at 10 days' : 'Derived from the X-rays',
              onSmeScale(lymanAlpha),
            ),
          ),
        ],
        caption: isObserved
          ? 'Each turn of the Sun shows as a swing of up to 15% either way, on a slow decline.'
          : 'This curve is the logarithm of Figure 4.12 on another scale.',
        note: ifDerived(study) ?? SME_SCALE,
      };
    },
  },
  {
    number: '4.12',
    title: 'The X-rays that drive the run',
    draw: ({ drivers }) => ({
      panels: [
        overTime(
          XRAYS,
          timeCurve('Daily background', during(goesXrays().background, DAILY_RUN), RAW),
          timeCurve('Filtered at 24 days', drivers().xrayBackground, SMOOTH),
        ),
      ],
      caption:
        'The filter drops single days, and keeps much of the swing with each turn of the Sun. The thesis does not print its weights; these are a windowed sinc.',
    }),
  },
  {
    number: '4.13',
    title: 'Ap in 1982-83',
    draw({ observations }) {
      const daily = observations.need('ap', DAILY_RUN);
      const filtered = observations.filtered('ap', DAILY_RUN, CUTOFF_DAYS.ap) ?? missing('ap', DAILY_RUN);
      const panel = overTime(
        AP,
        timeCurve('Daily', daily, RAW),
        timeCurve('Filtered at 22 days', filtered, SMOOTH),
      );
      const held: Curve = {
        name: 'Used in the run',
        x: DAILY_RUN,
        y: [CONSTANT_AP, CONSTANT_AP],
        colour: 1,
        style: 'dashed',
      };
      return {
        panels: [{ ...panel, curves: [...panel.curves!, held] }],
        caption: `These months were stormy, with a mean Ap of ${mean(daily.values).toFixed()}. The thesis nevertheless holds Ap at ${CONSTANT_AP}, and so does this run.`,
      };
    },
  },
  {
    number: '4.14',
    title: 'F10.7 in 1982-83',
    draw({ observations }) {
      const f107 = observations.need('f107Adjusted', DAILY_RUN);
      return {
        panels: [overTime(F107, timeCurve('F10.7 at 1 AU', f107))],
        caption: `F10.7 ranges from ${rangeText(f107.values)} sfu. It drives MSIS, and the thesis's own model does not use it.`,
      };
    },
  },
  {
    number: '4.15',
    title: 'Modelled and measured density in 1982-83',
    draw(study) {
      const all = densities(study);
      const title = study.drag() ? 'At the height of TIROS 2, 13-day means' : 'At the height of SME';
      return {
        panels: [
          {
            ...overTime(DENSITY, ...all.map(({ name, series, look }) => timeCurve(name, series, look))),
            title,
          },
          overTime(
            OVER_TREND,
            ...all.map(({ name, series, look }) => timeCurve(name, normalised(series), look)),
          ),
        ],
        caption: study.drag()
          ? 'The model has about the right level. It errs most in June and July 1982, when the X-rays were bright and the air stayed thin. The air is thin every July, and the column has no seasons.'
          : 'The modelled density swings by tens of per cent with each turn of the Sun. The lower panel divides it by its straight-line trend.',
        note: standIns(study),
      };
    },
  },
  {
    number: '4.16',
    title: 'Densities and indices, each over its trend',
    draw(study) {
      const drag = study.drag();
      const measured =
        drag && timeCurve('Measured density', normalised(during(drag.density, DAILY_RUN)), MEASURED);
      const panels = variations(study).flatMap(({ key, name, series, correlation }): Panel[] => {
        const title =
          correlation === undefined
            ? name
            : `${name}: r = ${correlation.toFixed(2)} (${printed(key).toFixed(2)})`;
        return series
          ? [{ ...overTime(OVER_TREND, timeCurve('Model or index', normalised(series), MODEL)), title }]
          : [];
      });
      return {
        columns: 2,
        panels: measured
          ? [{ ...overTime(OVER_TREND, measured), title: 'Measured density' }, ...panels]
          : panels,
        caption: drag
          ? "Each r is the correlation with the measured density; the thesis's value for SME is in brackets. The model takes its shape from the X-rays, which follow the density poorly."
          : 'The modelled density and the total EUV take their shape from the X-rays.',
        note: standIns(study),
      };
    },
  },
  {
    number: '4.17',
    title: 'Exospheric temperature in 1982-83',
    draw(study) {
      const temperature = study.asRun.run().exosphericTemperature;
      return {
        panels: [
          {
            ...overTime(TEMPERATURE, timeCurve('Two-index model', temperature)),
            guides: printedRange('temperature'),
          },
        ],
        caption:
          `The temperature ranges from ${rangeText(temperature.values)} K. The highest is near the printed one, but the lowest is not: ` +
          'the logarithm of the X-rays in Appendix B varies more than twice as much as the printed range allows.',
        note: ifDerived(study),
      };
    },
  },
  {
    number: '4.18',
    title: 'Total EUV in 1982-83',
    draw(study) {
      const total = mapSeries(study.asRun.run().totalFlux, ergs);
      const parts = [
        timeCurve('He II, 304 Å', fluxIn(study, HELIUM_II)),
        timeCurve('150-200 Å', fluxIn(study, COOL_CORONA)),
      ];
      return {
        panels: [
          { ...overTime(ENERGY_FLUX, timeCurve('Total', total), ...parts), guides: printedRange('total') },
        ],
        caption: `The total ranges from ${rangeText(total.values, 1)} erg cm⁻² s⁻¹, more widely than in print. As in the thesis's run, it counts the bright lines twice.`,
        note: ifDerived(study),
      };
    },
  },
  {
    number: '4.19',
    title: 'He II at 304 Å in 1982-83',
    draw(study) {
      const flux = fluxIn(study, HELIUM_II);
      return {
        panels: [{ ...overTime(ENERGY_FLUX, timeCurve('He II', flux)), guides: printedRange('304') }],
        caption: `The line stays within ${rangeText(flux.values, 2)} erg cm⁻² s⁻¹. The match with print shows that the thesis entered Lyman-α in photons, although it was fitted in ergs.`,
        note: ifDerived(study),
      };
    },
  },
  {
    number: '4.20',
    title: '150-200 Å in 1982-83',
    draw(study) {
      const flux = fluxIn(study, COOL_CORONA);
      return {
        panels: [{ ...overTime(ENERGY_FLUX, timeCurve('150-200 Å', flux)), guides: printedRange('175') }],
        caption: `This coronal band ranges from ${rangeText(flux.values, 2)} erg cm⁻² s⁻¹, far more than He II does. It falls well below the printed lowest in the quiet months of 1983.`,
        note: ifDerived(study),
      };
    },
  },
];
