import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

const libraries = [
  'core',
  'outcomes',
  'preferences',
  'analysis',
  'scenarios',
  'sao',
  'bridges',
  'language-models',
  'protocols',
  'testing',
  'plots',
  'decisions',
  'elicitation',
  'markets',
  'tournaments',
];

const PEER_IMPORT = new RegExp(`^import .*"(${Object.keys(manifest.peerDependencies).join('|')})";$`, 'gm');

/** Lets the declarations compile where an optional peer is missing. Its types are then `any`, and exact elsewhere. */
const optionalPeerTypes = {
  name: 'optional-peer-types',
  generateBundle(_: unknown, files: Record<string, { fileName: string; code?: string }>) {
    for (const file of Object.values(files)) {
      if (file.fileName.endsWith('.d.ts')) file.code = file.code?.replace(PEER_IMPORT, '// @ts-ignore\n$&');
    }
  },
};

export default defineConfig({
  entry: {
    index: 'packages/index.ts',
    cli: 'packages/cli/src/main.ts',
    'check-thread': 'packages/cli/src/commands/check-thread.ts',
    'connection-thread': 'packages/bridges/src/node/connection-thread.ts',
    vitest: 'packages/testing/src/vitest.ts',
    'tournament-supervisor': 'packages/tournaments/src/node/workers/supervisor.ts',
    'tournament-thread': 'packages/tournaments/src/node/workers/thread.ts',
    'protocols-browser': 'packages/protocols/src/browser.ts',
    'scenarios-browser': 'packages/scenarios/src/browser.ts',
    'language-models-browser': 'packages/language-models/src/browser.ts',
    'factory-game': 'packages/markets/src/factory-game/index.ts',
    'open-market': 'packages/markets/src/open-market/index.ts',
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  copy: [{ from: 'packages/bridges/hosts/*.{py,java,mjs}', to: 'dist/hosts' }],
  tsconfig: 'tsconfig.base.json',
  target: 'node20',
  fixedExtension: false,
  dts: true,
  plugins: [optionalPeerTypes],
  // No module works by being imported. Saying so leaves out the bare imports that users' bundlers warn about.
  treeshake: { moduleSideEffects: false },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
