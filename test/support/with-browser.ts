import { describe, it } from 'vitest';
import { CHROMIUM } from './browser.js';

export * from './browser.js';

/** `.ci/run` installs Chromium, so these never skip there. */
export function describeWithBrowser(name: string, suite: () => void) {
  if (CHROMIUM) return describe(name, suite);
  return describe(name, () => it.skip('skipped: needs Chromium on the PATH, or named by CHROMIUM'));
}
