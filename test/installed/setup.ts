import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/paths.js';
import { install, run } from './project.js';

/** Packs the checkout and installs it once. Tests find that project with `inject('project')`. */
export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'thermosphere-'));
  await run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  const [tarball] = readdirSync(folder);
  await install(join(folder, 'project'), join(folder, tarball));
  provide('project', join(folder, 'project'));
  return () => rmSync(folder, { recursive: true, force: true });
}
