import { axisTitle, type Axis, type Field, type Figure, type Guide, type Panel } from '../figure.js';
import { escapeText, wrapLabel } from '../text.js';
import { logTicks } from './log-ticks.js';
import { DIVERGING, FAINT_INK, FONT, GRID, INK } from './look.js';
import { colourAxisName, legendNames } from './traces.js';
import { axisNames, axisPlace, plotlyValue, type PlotlyObject } from './values.js';

type Span = readonly [number, number];

/** Where a panel lies, in fractions of the plotting area. */
interface Frame {
  readonly x: Span;
  readonly y: Span;
  /** The characters of an axis title that fit along the panel's side. */
  readonly titleWidth: number;
}

// Sizes in pixels.
const TITLE_ROOM = 22;
const X_AXIS_ROOM = 62;
const LEGEND_ROW = 21;
const CHARACTER = 7;

function axisLayout(axis: Axis, titleWidth: number, values: readonly ArrayLike<unknown>[]): PlotlyObject {
  return {
    title: { text: wrapLabel(axisTitle(axis), titleWidth), standoff: 8, font: { size: 13 } },
    ...(axis.scale === 'log' && logTicks(axis.range ? [axis.range] : values)),
    ...(axis.scale === 'time' && { type: 'date' }),
    ...(axis.range && { range: axis.range.map((end) => axisPlace(end, axis)) }),
    exponentformat: 'power',
    automargin: true,
    showline: true,
    zeroline: false,
    ticks: 'outside',
    linecolor: FAINT_INK,
    gridcolor: GRID,
  };
}

function colours({ colourScale, diverging }: Field): PlotlyObject {
  const [cmin, cmax] = colourScale.range?.map((end) => axisPlace(end, colourScale)) ?? [];
  if (!diverging) return { colorscale: 'Viridis', cmin, cmax };
  const colorscale = DIVERGING.map((colour, place) => [place / (DIVERGING.length - 1), colour]);
  if (!colourScale.range) return { colorscale, cmid: 0 };
  // Plotly ignores the middle once it is given the ends.
  const reach = Math.max(Math.abs(Number(cmin)), Math.abs(Number(cmax)));
  return { colorscale, cmin: -reach, cmax: reach };
}

function colourAxisLayout(field: Field, { x, y, titleWidth }: Frame): PlotlyObject {
  const { colourScale } = field;
  const title = `${colourScale.scale === 'log' ? 'log₁₀ ' : ''}${axisTitle(colourScale)}`;
  return {
    ...colours(field),
    colorbar: {
      title: { text: wrapLabel(title, titleWidth), side: 'right' },
      x: x[1],
      y: (y[0] + y[1]) / 2,
      len: y[1] - y[0],
      thickness: 12,
      ypad: 0,
      outlinewidth: 0,
      exponentformat: 'power',
    },
  };
}

function guideLayout(
  guide: Guide,
  panel: Panel,
  index: number,
): { shape: PlotlyObject; label: PlotlyObject } {
  const names = axisNames(index);
  const [at, along, value] = 'x' in guide ? (['x', 'y', guide.x] as const) : (['y', 'x', guide.y] as const);
  const references = { [`${at}ref`]: names[at], [`${along}ref`]: `${names[along]} domain` };
  const place = plotlyValue(value, panel[at]);
  return {
    shape: {
      type: 'line',
      ...references,
      ...{ [`${at}0`]: place, [`${at}1`]: place, [`${along}0`]: 0, [`${along}1`]: 1 },
      line: { color: FAINT_INK, width: 1, dash: 'dot' },
    },
    label: {
      text: escapeText(guide.label),
      ...references,
      ...{ [at]: axisPlace(value, panel[at]), [along]: 1 },
      ...(at === 'x' ? { textangle: -90, yanchor: 'top' } : { yanchor: 'bottom' }),
      xanchor: 'right',
      showarrow: false,
      font: { size: 11, color: FAINT_INK },
    },
  };
}

function panelTitle(title: string, { x, y }: Frame): PlotlyObject {
  const anchors = { xref: 'paper', yref: 'paper', xanchor: 'left', yanchor: 'bottom' };
  return { text: `<b>${escapeText(title)}</b>`, x: x[0], y: y[1], ...anchors, showarrow: false };
}

function panelAxes(panel: Panel, index: number, frame: Frame, sharedX: PlotlyObject): PlotlyObject {
  const names = axisNames(index);
  const key = (name: string): string => `${name[0]}axis${name.slice(1)}`;
  const categories = panel.curves?.some(({ x }) => typeof x[0] === 'string') && { type: 'category' };
  const { curves = [], bands = [], field } = panel;
  const onLeft = [...curves.filter(({ onRight }) => !onRight), ...(field ? [field] : [])];
  const xValues = [...curves, ...onLeft, ...bands].map(({ x }) => x);
  const leftValues = [...onLeft.map(({ y }) => y), ...bands.flatMap(({ low, high }) => [low, high])];
  const rightValues = curves.filter(({ onRight }) => onRight).map(({ y }) => y);
  return {
    [key(names.x)]: {
      ...axisLayout(panel.x, 50, xValues),
      ...categories,
      domain: frame.x,
      anchor: names.y,
      ...sharedX,
    },
    [key(names.y)]: {
      ...axisLayout(panel.y, frame.titleWidth, leftValues),
      domain: frame.y,
      anchor: names.x,
    },
    ...(panel.rightY && {
      [key(names.right)]: {
        ...axisLayout(panel.rightY, frame.titleWidth, rightValues),
        ...{ overlaying: names.y, anchor: names.x, side: 'right', showgrid: false, tickmode: 'auto' },
      },
    }),
    ...(panel.field && { [colourAxisName(index)]: colourAxisLayout(panel.field, frame) }),
  };
}

function legendHeight(figure: Figure, width: number): number {
  const names = legendNames(figure);
  const longest = Math.max(0, ...names.map(({ length }) => length));
  const perRow = Math.max(1, Math.floor(width / (Math.min(longest, 48) * CHARACTER + 50)));
  return Math.ceil(names.length / perRow) * LEGEND_ROW * Math.ceil(longest / 48);
}

/** The layout for a wide or a narrow screen. A narrow one stacks all panels. */
export function layoutOf(figure: Figure, screen: 'wide' | 'narrow'): PlotlyObject {
  const { panels } = figure;
  const columns = screen === 'wide' && panels.length > 1 ? (figure.columns ?? 1) : 1;
  const rows = Math.ceil(panels.length / columns);
  const sharesX = columns === 1 && panels.every(({ x }) => JSON.stringify(x) === JSON.stringify(panels[0].x));
  const titleRoom = panels.some(({ title }) => title) ? TITLE_ROOM : 0;
  const panelHeight = rows === 1 ? (screen === 'wide' ? 340 : 280) : rows === 2 || !sharesX ? 220 : 160;
  const gap = titleRoom + (sharesX ? 20 : X_AXIS_ROOM);
  const area = rows * panelHeight + (rows - 1) * gap;
  const gutter = panels.some(({ field, rightY }) => field ?? rightY) ? 0.24 : 0.12;

  const frames = panels.map((_, index): Frame => {
    const top = 1 - (Math.floor(index / columns) * (panelHeight + gap)) / area;
    const left = (index % columns) * (0.5 + gutter / 2);
    return {
      x: columns === 1 ? [0, 1] : [left, Math.min(1, left + 0.5 - gutter / 2)],
      y: [Math.max(0, top - panelHeight / area), top],
      titleWidth: Math.floor(panelHeight / CHARACTER) + 3,
    };
  });
  const sharedX = (index: number): PlotlyObject =>
    sharesX && index < rows - 1 ? { matches: axisNames(rows - 1).x, showticklabels: false, title: {} } : {};
  const guides = panels.flatMap(
    (panel, index) => panel.guides?.map((guide) => guideLayout(guide, panel, index)) ?? [],
  );
  const titles = panels.flatMap(({ title }, index) => (title ? [panelTitle(title, frames[index])] : []));
  const margin = { l: 50, r: 16, t: 28 + titleRoom, b: X_AXIS_ROOM };

  return {
    ...Object.assign(
      {},
      ...panels.map((panel, index) => panelAxes(panel, index, frames[index], sharedX(index))),
    ),
    height: area + margin.t + margin.b + legendHeight(figure, screen === 'wide' ? 780 : 330),
    margin,
    font: { family: FONT, size: 12, color: INK },
    legend: {
      orientation: 'h',
      x: 0,
      y: 0,
      yref: 'container',
      yanchor: 'bottom',
      traceorder: 'normal',
      maxheight: 1,
    },
    hoverlabel: { namelength: -1 },
    // On a touch screen a drag should scroll the page.
    dragmode: screen === 'wide' ? 'zoom' : false,
    shapes: guides.map(({ shape }) => shape),
    annotations: [...titles, ...guides.map(({ label }) => label)],
  };
}
