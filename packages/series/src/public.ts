export { detrend, lowPass, runningMean, type RunningMeanOptions } from './analysis/filters.js';
export { fitLine, fitRegression, type LineFit, type Regression } from './analysis/regression.js';
export { powerSpectrum, type PowerSpectrum, type PowerSpectrumOptions } from './analysis/spectrum.js';
export { correlation, percentiles } from './analysis/statistics.js';
export { toCsv, type CsvCell } from './csv.js';
export {
  alignSeries,
  dailyMeans,
  dailySeries,
  datesOf,
  fillGaps,
  findGaps,
  mapSeries,
  sliceSeries,
  valueOn,
} from './daily.js';
export type { DailySeries, FillGapsOptions, SeriesGap } from './daily.js';
export { toJson } from './to-json.js';
export { readTable, streamTable } from './table/read-table.js';
export type { Table, TableColumn, TableColumns, TableOptions, TableRow, TableValues } from './table/table.js';
