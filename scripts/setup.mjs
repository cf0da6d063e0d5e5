// Installs and builds whatever is missing, so that a fresh clone needs only Node and npm.
// It prints to standard error, which leaves standard output to the command that follows.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// pnpm 11 does not run on Node 20.
const INSTALL = 'npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --prod=false';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const read = (path) => readFileSync(path, 'utf8');

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(read('package.json'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const installedLock = 'node_modules/.pnpm/lock.yaml';
  const outdated = existsSync(installedLock) && read(installedLock) !== read('pnpm-lock.yaml');
  return !outdated && names.every((name) => existsSync(`node_modules/${name}`));
}

function run(command, failure) {
  // With CI set, pnpm replaces another tool's node_modules without a prompt.
  const env = { ...process.env, CI: 'true' };
  if (spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env }).status === 0) return;
  console.error(failure);
  process.exit(1);
}

if (!isInstalled())
  run(INSTALL, 'The dependencies could not be installed. The first run needs the npm registry.');
run('node scripts/build.mjs --if-stale', 'The build failed: see above.');
