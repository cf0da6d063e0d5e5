import { isoTime, type Instant } from '@thermosphere/units';
import { isGap, type Axis } from '../figure.js';
import { escapeText } from '../text.js';

/** A piece of Plotly's JSON. */
export type PlotlyObject = Record<string, unknown>;

type PlotlyValue = number | string | null;

/** Times go as text, since Plotly reads a number as local time. Seven digits keep pages small. */
export function plotlyValue(value: number | string | null, axis: Axis): PlotlyValue {
  if (typeof value === 'string') return escapeText(value);
  if (value === null || isGap(value)) return null;
  if (axis.scale === 'time') return isoTime(value as Instant).replace(/(T00:00:00)?Z$/, '');
  return +value.toPrecision(7);
}

export const plotlyValues = (values: ArrayLike<number | string | null>, axis: Axis): PlotlyValue[] =>
  Array.from(values, (value) => plotlyValue(value, axis));

/** Plotly takes ranges and the places of labels on a logarithmic axis as exponents. */
export const axisPlace = (value: number, axis: Axis): PlotlyValue =>
  axis.scale === 'log' ? Math.log10(value) : plotlyValue(value, axis);

/** The names of a panel's axes. Each panel owns two y axes, left and right. */
export const axisNames = (panel: number): { x: string; y: string; right: string } => ({
  x: panel === 0 ? 'x' : `x${panel + 1}`,
  y: panel === 0 ? 'y' : `y${2 * panel + 1}`,
  right: `y${2 * panel + 2}`,
});
