import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import { extractExamples } from './docs/extract-examples.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** Tests run on the source, also where they import the package by its published name. */
export const resolve = {
  alias: [
    { find: /^counteroffer$/, replacement: `${packages}/index.ts` },
    { find: 'counteroffer/vitest', replacement: `${packages}/testing/src/vitest.ts` },
    { find: /^@?counteroffer\/markets\/([\w-]+)$/, replacement: `${packages}/markets/src/$1/index.ts` },
    { find: /^@?counteroffer\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  ],
};

/**
 * Each has a process to itself: tests that mock a module, and tests that benchmark inverters, which forces
 * garbage collections that are slow in a shared heap. They run first.
 */
const ISOLATED = ['**/*.isolated.test.ts', 'docs/.generated/{README,inverter-benchmarks}-*.test.ts'];
const exclude = [
  ...configDefaults.exclude,
  '**/*.conformance.test.ts',
  '**/*.integration.test.ts',
  '**/*.peers.test.ts',
  ...ISOLATED,
];

export default defineConfig(() => {
  extractExamples(import.meta.dirname);
  // For `--typecheck`, which reports type tests by name. Every run compiles them, in types.isolated.test.ts.
  const typecheck = { tsconfig: './tsconfig.type-tests.json' };
  const shared = { setupFiles: ['./vitest.setup.ts'], testTimeout: 60_000 };
  return {
    test: {
      // The default leaves one core idle, which is half of a small machine.
      maxWorkers: '100%',
      projects: [
        { resolve, test: { ...shared, name: 'unit', exclude, typecheck, isolate: false } },
        { resolve, test: { ...shared, name: 'isolated', include: ISOLATED } },
      ],
    },
  };
});
