export { savePlot } from './plots/save.js';
export { show } from './plots/show.js';
export { dataFolder, type DataFile } from './data/find-files.js';
export { loadDrivers, type DriverRequest, type Drivers } from './data/load-drivers.js';
export { loadDtm, loadHwm07, type Hwm07LoadOptions } from './coefficients/load.js';
export { indicesFigure } from './data/indices-figure.js';
