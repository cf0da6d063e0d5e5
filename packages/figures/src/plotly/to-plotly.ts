import { checkFigure } from '../check-figure.js';
import type { Figure } from '../figure.js';
import { wrapLabel } from '../text.js';
import { layoutOf } from './layout.js';
import { tracesOf } from './traces.js';
import type { PlotlyObject } from './values.js';

/** What `Plotly.newPlot(element, figure)` takes. */
export interface PlotlyFigure {
  readonly data: Record<string, unknown>[];
  readonly layout: Record<string, unknown>;
  readonly config: Record<string, unknown>;
}

const TITLE_LINE = 24;

function withTitle(layout: PlotlyObject, title: string): PlotlyObject {
  const text = wrapLabel(title, 90);
  const room = TITLE_LINE * text.split('<br>').length;
  const margin = layout.margin as { t: number };
  return {
    ...layout,
    title: { text, x: 0.01, y: 1, yanchor: 'top', pad: { t: 18 }, font: { size: 15 } },
    height: (layout.height as number) + room,
    margin: { ...margin, t: margin.t + room },
  };
}

/** A figure as Plotly's JSON, to restyle or to draw on a page of your own. */
export function toPlotly(figure: Figure): PlotlyFigure {
  checkFigure(figure);
  return {
    data: tracesOf(figure),
    layout: withTitle(layoutOf(figure, 'wide'), figure.title),
    config: {
      responsive: true,
      displaylogo: false,
      showSendToCloud: false,
      modeBarButtonsToRemove: ['select2d', 'lasso2d'],
    },
  };
}
