import type { PlotlyObject } from './values.js';

const MOST_LABELS = 7;

function positiveExtent(series: readonly ArrayLike<unknown>[]): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const value of series.flatMap((values) => Array.from(values))) {
    if (typeof value === 'number' && value > 0)
      [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return most > 0 ? [least, most] : [1, 1];
}

/** A logarithmic axis whose labels do not collide: whole decades if it spans several, else 1, 2 and 5. */
export function logTicks(series: readonly ArrayLike<unknown>[]): PlotlyObject {
  const [least, most] = positiveExtent(series);
  const decades = Math.log10(most / least);
  // Plotly would write 20 as 2x10.
  const axis = { type: 'log', ...(least >= 1e-3 && most <= 1e5 && { tickformat: '~r' }) };
  if (decades > 2.2) return { ...axis, dtick: Math.ceil(decades / MOST_LABELS) };
  return { ...axis, minorloglabels: 'complete', ...(decades > 0.8 && { dtick: 'D2' }) };
}
