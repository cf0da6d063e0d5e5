// Seven spheres, each from its first element set with nothing fitted, against its real re-entry. Needs the records.
import { median } from '@thermosphere/series';
import { elapsed, inDays, isoDate } from '@thermosphere/units';
import { runnerOnRecords, signedPercent, STANDARD_MODELS } from '../../test/decays/runner.js';
import { DRAG_CHOICES, readSpheres, sphereError } from '../../test/decays/spheres.js';

const runner = await runnerOnRecords();
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const columns = STANDARD_MODELS.flatMap((model) => DRAG_CHOICES.map((drag) => ({ model, drag })));

row('Sphere', 'Re-entry', 'Days', ...columns.map(({ model, drag }) => `${model}, Cd ${drag}`));
console.log('|---'.repeat(3 + columns.length) + '|');
const errors = readSpheres().map((sphere) => {
  const own = columns.map(({ model, drag }) => sphereError(sphere, model, drag, runner));
  const lifetime = inDays(elapsed(sphere.firstSet.epoch, sphere.reentry));
  row(sphere.name, isoDate(sphere.reentry), lifetime.toFixed(0), ...own.map(signedPercent));
  return own;
});
const medians = columns.map((_, column) => median(errors.map((own) => Math.abs(own[column]))));
row('Median size', '', '', ...medians.map((size) => `${(100 * size).toFixed(1)}%`));
