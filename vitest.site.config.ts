import { defineConfig } from 'vitest/config';
import { resolve } from './vitest.config.ts';

export default defineConfig({
  resolve,
  test: {
    include: ['docs/.vitepress/**/*.integration.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
