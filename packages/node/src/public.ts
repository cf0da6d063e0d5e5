export { savePlot } from './plots/save.js';
export { show } from './plots/show.js';
