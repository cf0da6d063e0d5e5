import type { PlotlyObject } from './values.js';

const MOST_LABELS = 7;

function decadesSpanned(series: readonly ArrayLike<unknown>[]): number {
  let [least, most] = [Infinity, 0];
  for (const value of series.flatMap((values) => Array.from(values))) {
    if (typeof value === 'number' && value > 0)
      [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return most > 0 ? Math.log10(most / least) : 0;
}

/** A logarithmic axis whose labels do not collide: whole decades if it spans several, else 1, 2 and 5. */
export function logTicks(series: readonly ArrayLike<unknown>[]): PlotlyObject {
  const decades = decadesSpanned(series);
  if (decades > 2.2) return { type: 'log', dtick: Math.ceil(decades / MOST_LABELS) };
  return { type: 'log', minorloglabels: 'complete', ...(decades > 0.8 && { dtick: 'D2' }) };
}
