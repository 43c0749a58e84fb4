import { defineConfig } from 'vitest/config';
import { resolve } from './vitest.config.ts';

/** Each names where a platform is. The tests of a platform that is not named are skipped. */
const PLATFORMS = ['NEGMAS_PATH', 'NEGOLOG_PATH', 'GENIUSWEB_PATH', 'GENIUS_PATH'];
if (!PLATFORMS.some((name) => process.env[name])) {
  throw new Error(`No platform is named. Set one or more of ${PLATFORMS.join(', ')}, as docs/architecture.md says.`);
}

export default defineConfig({
  resolve,
  test: { include: ['packages/**/*.peers.test.ts'], testTimeout: 600_000, hookTimeout: 600_000, maxWorkers: 1 },
});
