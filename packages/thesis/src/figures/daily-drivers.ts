// Chapter IV: the indices of the run through 1982-83 (section 4.2.2).
import type { Curve } from '@thermosphere/figures';
import { mean } from '@thermosphere/series';
import { rangeText } from '../numbers.js';
import { CONSTANT_AP } from '../study/daily-run.js';
import { CUTOFF_DAYS } from '../study/drivers.js';
import { missing } from '../study/observations.js';
import { DAILY_RUN, during } from '../study/periods.js';
import { goesXrays } from '../study/xrays.js';
import { AP, F107, LYMAN_ALPHA, XRAYS } from './axes.js';
import { onSmeScale, overTime, RAW, SMOOTH, timeCurve } from './curves.js';
import type { Entry } from './entry.js';
import { aboutLymanAlpha } from './stand-ins.js';

export const DAILY_DRIVERS: readonly Entry[] = [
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
        note: aboutLymanAlpha(study),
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
      caption: 'The filter drops single days, and keeps much of the swing with each turn of the Sun.',
      note: "The thesis does not print the filter's weights. A windowed sinc stands in.",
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
        caption: `F10.7 ranges from ${rangeText(f107.values)} sfu. It drives and the thesis's own model does not use it.`,
      };
    },
  },
];
