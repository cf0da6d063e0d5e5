// Each model's mean round CHAMP's orbit through the storm of 2003-11-20. Needs the records.
// `--plot FILE.html` draws it too.
import type { Figure } from '@thermosphere/figures';
import { savePlot } from '@thermosphere/node';
import { isoTime } from '@thermosphere/units';
import { champStorm, champStormFigure, stormScore } from '../../test/decays/champ.js';
import { runnerOnRecords } from '../../test/decays/runner.js';
import { percent, printHeader, printRow } from '../markdown.js';

const storm = champStorm(await runnerOnRecords());
export const champFigure = (): Figure => champStormFigure(storm);

printHeader(
  'Density',
  'Over measured',
  'Scatter',
  'Correlation',
  'Peak, 10⁻¹² kg/m³',
  'At (UTC)',
  'Peak over first day',
);
for (const { name, densities } of [{ name: 'Measured', densities: storm.measured }, ...storm.models]) {
  const { ratio, scatter, correlation, peak, peakTime, rise } = stormScore(storm, densities);
  const agreement = [ratio.toFixed(2), percent(scatter, 0), correlation.toFixed(2)];
  const cells = [
    name,
    ...agreement.map((cell) => (densities === storm.measured ? '' : cell)),
    (peak * 1e12).toFixed(1),
    isoTime(peakTime).slice(5, 16).replace('T', ' '),
    rise.toFixed(1),
  ];
  printRow(...cells);
}

const plotAt = process.argv.indexOf('--plot');
if (plotAt >= 0) savePlot(process.argv[plotAt + 1], champFigure());
