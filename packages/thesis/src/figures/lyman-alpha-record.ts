// Chapter III: the record of Lyman-alpha against F10.7 (section 3.3).
import type { Axis, Curve, Panel } from '@thermosphere/figures';
import { fitLine, mapSeries } from '@thermosphere/series';
import { extremes } from '../numbers.js';
import { AE_E_FIT, during, period, SME_YEARS, years, type Period } from '../study/periods.js';
import type { Study } from '../study/study.js';
import { F107, LYMAN_ALPHA } from './axes.js';
import { onCompositeScale, overTime, timeCurve } from './curves.js';
import type { Entry } from './entry.js';

const COMPOSITE =
  "LASP's composite, which joins the satellites on one scale, stands in for their separate records.";

/** AE-E's Lyman-alpha jumped in the second of these, and the thesis keeps them apart (section 3.3). */
const ERAS: Record<string, Period> = {
  'AE-E, July 1977 to December 1978': AE_E_FIT,
  'AE-E, December 1978 to April 1980': period('1978-12-22', '1980-04-04'),
  'AE-E, April to December 1980': period('1980-04-05', '1980-12-30'),
  'SME, 1982 to 1986': SME_YEARS,
};

function eraPanel({ observations }: Study, eras: Record<string, Period>, y: Axis, scale: number): Panel {
  const curves = Object.entries(eras).map(([name, days]): Curve => ({
    name,
    style: 'points',
    x: observations.need('f107Adjusted', days).values,
    y: onCompositeScale(observations.need('lymanAlpha', days)).values.map((flux) => flux * scale),
  }));
  return { x: F107, y, curves };
}

export const LYMAN_ALPHA_RECORD: readonly Entry[] = [
  {
    number: '3.9',
    title: 'F10.7 and Lyman-α as cycle 21 ends',
    draw({ observations }) {
      const days = period('1981-10-08', '1987-12-31');
      const decline = period('1981-10-08', '1984-06-30');
      const [f107, lymanAlpha] = [
        observations.need('f107Adjusted', days),
        observations.need('lymanAlpha', days),
      ];
      const { intercept, slope } = fitLine(during(lymanAlpha, decline).values, during(f107, decline).values);
      const scaled = mapSeries(lymanAlpha, (flux) => intercept + slope * flux);
      return {
        panels: [
          overTime(F107, timeCurve('F10.7', f107), timeCurve('Lyman-α, fitted to it over 1981-84', scaled)),
        ],
        caption:
          'The two fall together until late in 1984. Then F10.7 rests on its floor near 70 sfu, while Lyman-α goes on falling.',
        note: "LASP's composite stands in for SME's Lyman-α.",
      };
    },
  },
  {
    number: '3.10',
    title: 'Lyman-α in 1969-80',
    draw: ({ observations }) => ({
      panels: [
        {
          ...overTime(
            LYMAN_ALPHA,
            timeCurve('Composite', onCompositeScale(observations.need('lymanAlpha', years(1969, 1980)))),
          ),
          guides: [{ label: 'Modelled before, AE-E after', x: AE_E_FIT[0] }],
        },
      ],
      caption: 'Lyman-α falls from the maximum of cycle 20 and rises to the higher one of cycle 21.',
      note: "LASP's composite stands in for the plot of Bossy and Nicolet (1981). Before July 1977 it is a model based on the radio flux, and no measurement.",
    }),
  },
  {
    number: '3.11',
    title: 'Lyman-α against F10.7, by satellite',
    draw(study) {
      const eras = {
        'AE-E, 1977-78': AE_E_FIT,
        'AE-E, 1979-80': period('1979-01-01', '1980-12-30'),
        'SME, 1981-82': period('1981-10-08', '1982-12-31'),
      };
      return {
        panels: [eraPanel(study, eras, LYMAN_ALPHA, 1)],
        caption:
          'Bossy (1983) found a separate relation for each group, and blamed the instruments. Once they are calibrated together, the groups form one band.',
        note: `${COMPOSITE} It does not hold the two groups from OSO-5.`,
      };
    },
  },
  {
    number: '3.12',
    title: 'Lyman-α over its minimum, against F10.7',
    draw(study) {
      const [lowest] = extremes(onCompositeScale(study.observations.need('lymanAlpha', SME_YEARS)).values);
      return {
        panels: [
          eraPanel(study, ERAS, { label: 'Lyman-α over its lowest in 1982-86', unit: 'ratio' }, 1 / lowest),
        ],
        caption:
          'The relation bends: near 70 sfu Lyman-α still varies while F10.7 does not. In the thesis the second AE-E period stands apart from the others; in the composite it does not.',
        note: COMPOSITE,
      };
    },
  },
];
