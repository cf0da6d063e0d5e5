import { yAxisOf, type Band, type Curve, type Field, type Figure, type Panel } from '../figure.js';
import { escapeText, wrapLabel } from '../text.js';
import { colourAt, dashAt, translucent } from './look.js';
import { axisNames, plotlyValues, type PlotlyObject } from './values.js';

const MANY_POINTS = 200;

/** The characters in a line of a legend's entry. */
export const LEGEND_WIDTH = 48;

const MODES: Partial<Record<string, string>> = { points: 'markers', 'line-and-points': 'lines+markers' };
const DASHES: Partial<Record<string, string>> = { dashed: 'dash', dotted: 'dot' };

function curveTrace(curve: Curve, panel: Panel, place: number): PlotlyObject {
  const { x, y, style = 'line' } = curve;
  const color = colourAt(place);
  const values = { x: plotlyValues(x, panel.x), y: plotlyValues(y, yAxisOf(curve, panel)) };
  if (style === 'bars') return { ...values, type: 'bar', marker: { color, line: { width: 0 } } };
  const crowded = x.length > MANY_POINTS;
  // A line through one point would be invisible.
  const mode = x.length === 1 ? 'markers' : (MODES[style] ?? 'lines');
  return {
    ...values,
    type: 'scatter',
    mode,
    marker: { color, size: crowded ? 3 : 6 },
    line: {
      color,
      width: crowded ? 1.4 : 2,
      dash: DASHES[style] ?? dashAt(place),
      shape: style === 'steps' ? 'hv' : 'linear',
    },
  };
}

function bandTraces({ x, low, high }: Band, panel: Panel, place: number, opacity: number): PlotlyObject[] {
  const edge = {
    type: 'scatter',
    mode: 'lines',
    x: plotlyValues(x, panel.x),
    line: { width: 0, color: colourAt(place) },
  };
  return [
    { ...edge, y: plotlyValues(low, panel.y), showlegend: false },
    {
      ...edge,
      y: plotlyValues(high, panel.y),
      fill: 'tonexty',
      fillcolor: translucent(colourAt(place), opacity),
    },
  ];
}

/** The name of the colour scale of a panel's field, which the layout places. */
export const colourAxisName = (panel: number): string =>
  panel === 0 ? 'coloraxis' : `coloraxis${panel + 1}`;

function fieldTrace({ x, y, z, colourScale, style }: Field, panel: Panel): PlotlyObject {
  // Plotly has no logarithmic colour scale.
  const shown = (value: number | null): number | null =>
    colourScale.scale !== 'log' ? value : value !== null && value > 0 ? Math.log10(value) : null;
  return {
    ...(style === 'contours'
      ? { type: 'contour', ncontours: 16, line: { width: 0.4 } }
      : { type: 'heatmap' }),
    name: '',
    x: plotlyValues(x, panel.x),
    y: plotlyValues(y, panel.y),
    z: z.map((row) => plotlyValues(Array.from(row, shown), colourScale)),
  };
}

/** The names in a figure's legend, in order. */
export function legendNames({ panels }: Figure): string[] {
  const series = panels.flatMap(({ curves = [], bands = [] }) => [...curves, ...bands]);
  return [...new Set(series.map(({ name }) => name))];
}

export function tracesOf(figure: Figure): PlotlyObject[] {
  const names = legendNames(figure);
  const listed = new Set<string>();
  const placeOf = ({ name, colour }: Curve | Band): number => colour ?? names.indexOf(name);
  const legendEntry = ({ name }: Curve | Band): PlotlyObject => {
    const showlegend = !listed.has(name);
    listed.add(name);
    return { name: wrapLabel(name, LEGEND_WIDTH), legendgroup: escapeText(name), showlegend };
  };
  return figure.panels.flatMap((panel, index) => {
    const { x: xaxis, y: yaxis, right } = axisNames(index);
    const { field, bands = [], curves = [] } = panel;
    return [
      ...(field ? [{ ...fieldTrace(field, panel), coloraxis: colourAxisName(index) }] : []),
      ...bands.flatMap((band, order) => {
        const entry = legendEntry(band);
        // A band inside another of its colour is darker, so that the legend tells them apart.
        const isInner = bands.slice(0, order).some((outer) => placeOf(outer) === placeOf(band));
        return bandTraces(band, panel, placeOf(band), isInner ? 0.4 : 0.2).map((trace) => ({
          ...entry,
          ...trace,
        }));
      }),
      ...curves.map((curve) => ({
        ...legendEntry(curve),
        ...curveTrace(curve, panel, placeOf(curve)),
        yaxis: curve.onRight ? right : yaxis,
      })),
    ].map((trace) => ({ xaxis, yaxis, ...trace }));
  });
}
