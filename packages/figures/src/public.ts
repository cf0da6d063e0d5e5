export { figureCsv } from './figure-csv.js';
export { plot } from './figure.js';
export type { Axis, Band, Curve, Field, Figure, FigureOptions, Guide, Panel, PlotValues } from './figure.js';
export { toPlotly, type PlotlyFigure } from './plotly/to-plotly.js';
