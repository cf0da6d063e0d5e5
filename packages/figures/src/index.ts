export * from './public.js';
export { checkFigure } from './check-figure.js';
export { reportHtml, reportOfFigures } from './page/report-html.js';
export type { Block, FigureBlock, Report, Section, TableBlock } from './report.js';
export { notebookHtml } from './page/notebook-html.js';
