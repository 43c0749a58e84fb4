// The entry point of the thread in which `check` runs a user's code.
import { namesModule, placeOf, splitModuleName } from '@counteroffer/files/disk';
import { serveCheck } from '@counteroffer/testing/internal';
import { loadChosen } from '../scenario-options.ts';
import { loadStrategy } from '../strategies.ts';
import type { CheckTask } from './check.ts';

await serveCheck(async ({ argument, options, flags }: CheckTask) => ({
  strategy: await loadStrategy(argument, flags),
  options: { ...options, space: flags.space === undefined ? undefined : (await loadChosen([flags.space], {})).space },
  wording: {
    issues: 'scenario as --space',
    without: (_, name) => `--without ${name}`,
    replay: (seed, replay) => `--seed ${seed} --replay ${replay}`,
  },
  placeOf: (thrown) => (namesModule(argument) ? placeOf(thrown, [splitModuleName(argument).file]) : undefined),
}));
