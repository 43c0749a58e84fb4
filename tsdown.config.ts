import { defineConfig } from 'tsdown';

const libraries = [
  'core',
  'outcomes',
  'preferences',
  'analysis',
  'scenarios',
  'sao',
  'bridges',
  'testing',
  'plots',
  'decisions',
  'elicitation',
  'markets',
  'tournaments',
];

export default defineConfig({
  entry: {
    index: 'packages/index.ts',
    cli: 'packages/cli/src/main.ts',
    vitest: 'packages/testing/src/vitest.ts',
    'tournament-supervisor': 'packages/tournaments/src/node/workers/supervisor.ts',
    'tournament-thread': 'packages/tournaments/src/node/workers/thread.ts',
    'scenarios-browser': 'packages/scenarios/src/browser.ts',
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  copy: [{ from: 'packages/bridges/hosts/*.{py,java,mjs}', to: 'dist/hosts' }],
  tsconfig: 'tsconfig.base.json',
  target: 'node20',
  fixedExtension: false,
  dts: true,
  // No module works by being imported. Saying so leaves out the bare imports that users' bundlers warn about.
  treeshake: { moduleSideEffects: false },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
