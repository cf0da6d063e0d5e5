// Chapter IV: the run through 1982-83 (section 4.2.2).
import type { Guide, Panel } from '@thermosphere/figures';
import { mapSeries, type DailySeries } from '@thermosphere/series';
import { COOL_CORONA, ergs, HELIUM_II } from '../cgs.js';
import { rangeText } from '../numbers.js';
import { printed } from '../printed.js';
import { fluxOf } from '../study/daily-run.js';
import { normalised } from '../study/measured-drag.js';
import { DAILY_RUN, during } from '../study/periods.js';
import type { Study } from '../study/study.js';
import { variations } from '../study/variations.js';
import { DENSITY, ENERGY_FLUX, OVER_TREND, TEMPERATURE } from './axes.js';
import { MEASURED, MODEL, MSIS, overTime, timeCurve, type Look } from './curves.js';
import { sentences, type Entry } from './entry.js';
import { aboutLymanAlpha, aboutMsis, ifDerived } from './stand-ins.js';

const NO_DRAG =
  "The measured density is left out: SME's ephemeris cannot be had, and its stand-in needs the element sets of TIROS 2.";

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
  sentences(study.drag()?.note ?? NO_DRAG, aboutMsis(study), ifDerived(study));

export const DAILY_COLUMNS: readonly Entry[] = [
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
        note: aboutLymanAlpha(study),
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
        note: aboutLymanAlpha(study),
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
        note: aboutLymanAlpha(study),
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
        note: aboutLymanAlpha(study),
      };
    },
  },
];
