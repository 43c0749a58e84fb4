import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dice, diceScenarios as scenarios } from '../dice.fixtures.ts';
import { tempFiles, tempFolder } from '../runs.fixtures.ts';
import { runGames } from './run-games.ts';

async function pips(module, options) {
  const { ranking } = await runGames(dice, { players: [module], scenarios, workers: 0, ...options });
  return ranking[0].scores.pips.mean;
}

const importing = () =>
  tempFiles({
    'mine.mjs': "import { n } from './lib.mjs'; export default { roll: () => n };",
    'lib.mjs': 'export const n = 1;',
  });

test('on workers, an edited import plays as it now is, and stops a resume', async () => {
  const [file, out] = [importing(), tempFolder()];
  expect(await pips(file('mine.mjs'), { workers: 1, out })).toBe(1);
  writeFileSync(file('lib.mjs'), 'export const n = 2;');
  const resumed = pips(file('mine.mjs'), { workers: 1, out });
  await expect(resumed).rejects.toThrow('the file "./lib.mjs", which "mine" imports, has changed');
  expect(await pips(file('mine.mjs'), { workers: 1 })).toBe(2);
});
