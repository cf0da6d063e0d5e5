// The tests of the package as users install it. They need the npm registry, Jupyter and Chromium.
import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

export default defineConfig({
  test: {
    ...base.test,
    include: ['test/installed/*.test.ts'],
    exclude: [],
    globalSetup: 'test/installed/setup.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
