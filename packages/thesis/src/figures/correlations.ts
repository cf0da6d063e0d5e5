// Chapter III: the correlations of the EUV with three indices (section 3.3).
import { correlationTables, regression } from '@thermosphere/euv-flux';
import type { Axis, Curve, Panel } from '@thermosphere/figures';
import { correlation, mapSeries, type DailySeries } from '@thermosphere/series';
import { xrayPhotons } from '../cgs.js';
import { steps } from '../numbers.js';
import { AE_E_FIT, during, SME_YEARS, years } from '../study/periods.js';
import type { Study } from '../study/study.js';
import { F107, LYMAN_ALPHA, PHOTON_FLUX } from './axes.js';
import { onCompositeScale, onSmeScale, RAW } from './curves.js';
import { BOUWER_STANDS_IN, NO_AE_E, onBouwerScale } from './emissions.js';
import { sentences, type Drawing, type Entry } from './entry.js';

type TableNumber = Parameters<typeof regression>[0];
type Range = readonly [number, number];

const LOG_XRAYS: Axis = { label: 'ln X-rays', unit: 'X-rays in 10⁵ photons cm⁻² s⁻¹' };
const F107_RANGE: Range = [70, 220];
const LOG_XRAY_RANGE: Range = [-2, 2];
/** The rows of Tables 3.7 to 3.9, by where in the Sun they arise (Table 2.4). */
const FAMILIES = {
  Chromosphere: steps(5, 9, 1),
  'Transition region and corona': [1, 2, 3, 4, 10, 11, 12, 13, 14],
};
/** A printed regression across a range of its index, as far as it is positive. */
function regressionLine(
  table: TableNumber,
  row: number,
  [first, last]: Range,
  scale = 1,
): Pick<Curve, 'x' | 'y'> {
  const { intercept, slope } = regression(table, row);
  const x = [Math.max(first, -intercept / slope), last];
  return { x, y: x.map((index) => scale * Math.max(0, intercept + slope * index)) };
}

function familyPanels(table: TableNumber, x: Axis, range: Range): Panel[] {
  const first = correlationTables.table.indexOf(table) - 1;
  return Object.entries(FAMILIES).map(([title, rows]) => ({
    title,
    x,
    y: PHOTON_FLUX,
    curves: rows.map((row) => ({
      name: `${correlationTables.emission[first + row]} Å, r = ${correlationTables.correlation[first + row].toFixed(2)}`,
      ...regressionLine(table, row, range),
    })),
  }));
}

/** A printed regression, over the days that the records hold. */
function scatterPanel(panel: Panel, line: Pick<Curve, 'x' | 'y'>, x?: DailySeries, y?: DailySeries): Panel {
  const days: Curve[] =
    x && y ? [{ name: 'Observed days', x: x.values, y: y.values, style: 'points', ...RAW }] : [];
  const found = x && y ? `, r = ${correlation(x.values, y.values).toFixed(2)}` : '';
  return {
    ...panel,
    title: panel.title + found,
    curves: [...days, { name: 'Printed regression', ...line, colour: 6, style: 'dashed' }],
  };
}

function lymanAlphaOnF107({ observations }: Study): Panel[] {
  const cases = [
    { title: 'AE-E, 1977-78', row: 15, days: AE_E_FIT, onScale: onCompositeScale },
    { title: 'SME, 1982-86', row: 16, days: SME_YEARS, onScale: onSmeScale },
  ];
  return cases.map(({ title, row, days, onScale }) => {
    const lymanAlpha = observations.find('lymanAlpha', days);
    const line = regressionLine(3.7, row, F107_RANGE, 0.01);
    return scatterPanel(
      { title, x: F107, y: LYMAN_ALPHA },
      line,
      observations.find('f107Adjusted', days),
      lymanAlpha && onScale(lymanAlpha),
    );
  });
}

function indicesOnXrays({ observations }: Study): Panel[] {
  const year = years(1980, 1980);
  const xrays = mapSeries(during(onBouwerScale(), year), (flux) => Math.log(xrayPhotons(flux) / 1e5));
  const lymanAlpha = observations.find('lymanAlpha', year);
  return [
    scatterPanel(
      { title: 'Lyman-α', x: LOG_XRAYS, y: LYMAN_ALPHA },
      regressionLine(3.9, 15, LOG_XRAY_RANGE, 0.01),
      xrays,
      lymanAlpha && onCompositeScale(lymanAlpha),
    ),
    scatterPanel(
      { title: 'F10.7', x: LOG_XRAYS, y: F107 },
      regressionLine(3.9, 16, LOG_XRAY_RANGE),
      xrays,
      observations.find('f107Adjusted', year),
    ),
  ];
}

function regressions(panels: Panel[], caption: string, points: string): Drawing {
  const hasPoints = panels.some(({ curves }) => curves?.some(({ style }) => style === 'points'));
  const note = sentences(
    `${NO_AE_E} The printed regression lines stand in for the 14 scatter plots of EUV.`,
    hasPoints ? points : 'The points of the lower panels need records of Lyman-α and F10.7.',
  );
  return { columns: 2, panels, caption, note };
}

export const CORRELATIONS: readonly Entry[] = [
  {
    number: '3.13',
    title: 'The EUV against Lyman-α',
    draw: (study) =>
      regressions(
        [...familyPanels(3.7, LYMAN_ALPHA, [3.5, 6]), ...lymanAlphaOnF107(study)],
        "Lyman-α follows the chromosphere's lines best, with r from 0.85 to 0.91. Its own relation to F10.7 differs between the two satellites' scales.",
        "The points are LASP's composite, on each satellite's scale.",
      ),
  },
  {
    number: '3.14',
    title: 'The EUV against F10.7',
    draw: (study) =>
      regressions(
        [...familyPanels(3.8, F107, F107_RANGE), ...lymanAlphaOnF107(study)],
        "F10.7 follows the corona's lines best, and Fe XVI at 335 Å best of all. The lower panels repeat those of Figure 3.13, as in the thesis.",
        "The points are LASP's composite, on each satellite's scale.",
      ),
  },
  {
    number: '3.15',
    title: 'The EUV against the X-rays',
    draw: (study) =>
      regressions(
        [...familyPanels(3.9, LOG_XRAYS, LOG_XRAY_RANGE), ...indicesOnXrays(study)],
        'The thesis chose the X-rays for the corona, but F10.7 has the higher r for every one of the 14 groups (Figure 3.14).',
        `The points are of 1980, after the fit of 1977-78. ${BOUWER_STANDS_IN}`,
      ),
  },
];
