import { existsSync } from 'node:fs';
import { CHROMIUM } from './browser.js';
import { RECORDS } from './paths.js';

/** Says why tests will be skipped, since the default reporter only counts them. */
export default function announceSkips() {
  if (!existsSync(RECORDS)) {
    console.warn(
      `Skipping the tests that need third-party records: ${RECORDS} is absent. See CONTRIBUTING.md.`,
    );
  }
  if (!CHROMIUM)
    console.warn('Skipping the browser tests: there is no Chromium on the PATH, or named by CHROMIUM.');
}
