export * from './public.js';
export { mean, median, rankCorrelation, rootMeanSquare, standardDeviation } from './analysis/statistics.js';
export { csvLine } from './csv.js';
export { lastDate, requireSeries } from './daily.js';
export { parseNumber } from './number.js';
export { decodeStart, decodeText } from './text.js';
export { parseJson } from './json.js';
export { hasColumns } from './table/read-table.js';
