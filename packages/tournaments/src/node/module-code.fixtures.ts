import { dice, diceScenarios as scenarios } from '../dice.fixtures.ts';
import { tempFiles } from '../runs.fixtures.ts';
import { runGames } from './run-games.ts';

export async function pips(module, options) {
  const { ranking } = await runGames(dice, { players: [module], scenarios, workers: 0, ...options });
  return ranking[0].scores.pips.mean;
}

export const importing = () =>
  tempFiles({
    'mine.mjs': "import { n } from './lib.mjs'; export default { roll: () => n };",
    'lib.mjs': 'export const n = 1;',
  });
