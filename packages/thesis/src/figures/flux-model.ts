// Chapter III: the two-index model (section 3.4) and density from drag (section 3.6).
import { readIndices, twoIndexAsRun } from '@thermosphere/euv-flux';
import type { Curve } from '@thermosphere/figures';
import { mapSeries, mean, type DailySeries } from '@thermosphere/series';
import { wattsPerSquareMetre } from '@thermosphere/units';
import { COOL_CORONA, ergs, HELIUM_II, LYMAN_CONTINUUM } from '../cgs.js';
import { CUTOFF_DAYS } from '../study/drivers.js';
import { missingDrag } from '../study/measured-drag.js';
import { AE_E, during, SME_YEARS, years } from '../study/periods.js';
import { DENSITY, ENERGY_FLUX, logarithmic } from './axes.js';
import { overTime, RAW, SMOOTH, smoothed, timeCurve } from './curves.js';
import { BOUWER_STANDS_IN, onBouwerScale, twoIndexDrawing, type Emission } from './emissions.js';
import type { Entry } from './entry.js';
import { aboutLymanAlpha } from './stand-ins.js';

function modelled(number: string, name: string, emission: Emission, remark: string): Entry {
  const part = emission.part === 'coronal' ? 'Coronal' : 'Chromospheric';
  return {
    number,
    title: `${part} flux at ${name} in 1977-80`,
    draw: (study) => twoIndexDrawing(study, emission, remark),
  };
}

const chromospheric = (row: string, wavelength: number): Emission => ({
  row,
  wavelength,
  part: 'chromospheric',
});
const coronal = (row: string, wavelength: number): Emission => ({ row, wavelength, part: 'coronal' });

function dailyAndSmoothed(series: DailySeries): Curve[] {
  const flux = mapSeries(series, ergs);
  return [timeCurve('Daily', flux, RAW), timeCurve('13-day mean', smoothed(flux, 13), SMOOTH)];
}

/** One part of one bin in the model as run, from the one index that drives it. */
function asRun(index: DailySeries, part: Emission['part'], bin: number): DailySeries {
  return mapSeries(index, (value) => {
    const flux = wattsPerSquareMetre(value);
    // Each part reads only its own index.
    const { indices } = readIndices({ lymanAlpha: flux, xrayBackground: flux });
    return ergs(twoIndexAsRun.spectrum(indices)[part]![bin]);
  });
}

export const FLUX_MODEL: readonly Entry[] = [
  {
    number: '3.16',
    title: 'The energy flux of Lyman-α in 1977-80',
    draw: ({ observations }) => ({
      panels: [overTime(ENERGY_FLUX, ...dailyAndSmoothed(observations.need('lymanAlpha', AE_E)))],
      caption:
        'This one line carries more energy than all of the EUV, but passes through the thermosphere. It serves only as an index.',
      note: "LASP's composite stands in for AE-E's record. It has no gaps, and rises less: AE-E reported up to 16 erg cm⁻² s⁻¹.",
    }),
  },
  {
    number: '3.17',
    title: 'The energy flux of the X-rays in 1980',
    draw: () => ({
      panels: [
        overTime(logarithmic(ENERGY_FLUX), ...dailyAndSmoothed(during(onBouwerScale(), years(1980, 1980)))),
      ],
      caption:
        'The X-rays carry thousands of times less energy than the EUV. They vary so much more that the model takes their logarithm.',
      note: `${BOUWER_STANDS_IN} The rise of 1977-79 is missing.`,
    }),
  },
  modelled(
    '3.18',
    '303.78 Å',
    chromospheric('304', 303.78),
    'Much of the He II flux is a constant, so the line varies less than its index.',
  ),
  modelled(
    '3.19',
    '851-900 Å',
    chromospheric('850-900', 875),
    'The Lyman continuum is almost proportional to Lyman-α.',
  ),
  modelled(
    '3.20',
    '150-200 Å',
    coronal('150-200', 175),
    'At solar maximum this band rivals He II in energy.',
  ),
  modelled(
    '3.21',
    '150-200 Å',
    chromospheric('150-200', 175),
    "The chromosphere adds only about a tenth to the corona's part in Figure 3.20.",
  ),
  modelled(
    '3.22',
    '300-350 Å',
    coronal('300-350', 325),
    'This band holds Fe XVI and Si XI, and matters only when the Sun is active.',
  ),
  modelled('3.23', '584.33 Å', chromospheric('584', 584.33), 'He I is almost proportional to Lyman-α.'),
  modelled(
    '3.24',
    '900-950 Å',
    chromospheric('900-950', 925),
    'This band holds the edge of the Lyman continuum, and behaves like Figure 3.19.',
  ),
  modelled('3.25', '629.73 Å', chromospheric('630', 629.73), 'O V varies about as little as He II.'),
  modelled(
    '3.26',
    '200-250 Å',
    coronal('200-250', 225),
    'This band is fainter than 150-200 Å, and varies more.',
  ),
  modelled(
    '3.27',
    '250-300 Å',
    coronal('250-300', 275),
    'With Fe XV at 284 Å, this band has the steepest slope on the X-rays of any.',
  ),
  {
    number: '3.28',
    title: 'The three leading emissions as cycle 21 declines',
    draw(study) {
      const drivers = study.drivers();
      const observed = study.observations.filtered('lymanAlpha', SME_YEARS, CUTOFF_DAYS.lymanAlpha);
      const lymanAlpha = observed ?? drivers.lymanAlpha;
      return {
        panels: [
          overTime(
            ENERGY_FLUX,
            timeCurve('He II, 304 Å', asRun(lymanAlpha, 'chromospheric', HELIUM_II)),
            timeCurve('850-900 Å', asRun(lymanAlpha, 'chromospheric', LYMAN_CONTINUUM)),
            timeCurve('150-200 Å, coronal part', asRun(drivers.xrayBackground, 'coronal', COOL_CORONA)),
          ),
        ],
        caption:
          'He II is steady, and four to five times the Lyman continuum. The coronal band swings widely, and passes He II whenever the corona is bright.',
        note: `The X-rays of Appendix B end in May 1983. ${aboutLymanAlpha(study)}`,
      };
    },
  },
  {
    number: '3.29',
    title: 'Density from drag in 1982-86',
    draw(study) {
      const { density, note } = study.drag() ?? missingDrag();
      const [first, last] = [1982, 1986].map((year) => during(density, years(year, year)).values);
      const fall = last.some(Number.isFinite)
        ? ` Its mean for 1982 is ${(mean(first) / mean(last)).toFixed()} times that for 1986; for SME the thesis finds 10.`
        : '';
      return {
        panels: [
          overTime(DENSITY, timeCurve('From the decay of TIROS 2, by eq. 3.6', during(density, SME_YEARS))),
        ],
        caption: `The density falls with the cycle, and swings with each turn of the Sun.${fall}`,
        note,
      };
    },
  },
];
