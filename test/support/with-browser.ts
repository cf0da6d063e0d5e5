import { describe, it } from 'vitest';
import { CHROMIUM } from './browser.js';

export * from './browser.js';

/** CI installs Chromium, so there a missing one is a failure. */
export function describeWithBrowser(name: string, suite: () => void) {
  if (CHROMIUM || process.env.CI) return describe(name, suite);
  return describe(name, () => it.skip('skipped: needs Chromium on the PATH, or named by CHROMIUM'));
}
