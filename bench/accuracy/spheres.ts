// Seven spheres, each from its first element set with nothing fitted, against its real re-entry. Needs the records.
import { median } from '@thermosphere/series';
import { elapsed, inDays, isoDate } from '@thermosphere/units';
import { runnerOnRecords, STANDARD_MODELS } from '../../test/decays/runner.js';
import { DRAG_CHOICES, readSpheres, sphereError } from '../../test/decays/spheres.js';
import { percent, printHeader, printRow, signedPercent } from '../markdown.js';

const runner = await runnerOnRecords();
const columns = STANDARD_MODELS.flatMap((model) => DRAG_CHOICES.map((drag) => ({ model, drag })));

printHeader('Sphere', 'Re-entry', 'Days', ...columns.map(({ model, drag }) => `${model}, Cd ${drag}`));
const errors = readSpheres().map((sphere) => {
  const own = columns.map(({ model, drag }) => sphereError(sphere, model, drag, runner));
  const lifetime = inDays(elapsed(sphere.firstSet.epoch, sphere.reentry));
  printRow(sphere.name, isoDate(sphere.reentry), lifetime.toFixed(0), ...own.map(signedPercent));
  return own;
});
const medians = columns.map((_, column) => median(errors.map((own) => Math.abs(own[column]))));
printRow('Median size', '', '', ...medians.map((size) => percent(size, 1)));
