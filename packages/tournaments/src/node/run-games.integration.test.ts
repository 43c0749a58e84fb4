import { expect, test } from 'vitest';
import { dice, diceScenarios as scenarios } from '../dice.fixtures.ts';
import { tempModule } from '../runs.fixtures.ts';
import { runGames } from './run-games.ts';

test('another kind of game gives the same result on a thread as on the calling one', async () => {
  const loaded = tempModule('export default { roll: (rng, sides) => sides }', 'loaded.mjs');
  const options = { players: ['0', loaded], scenarios, repetitions: 5, lineups: [[0, 1, 0]] };
  const result = await runGames(dice, { ...options, workers: 1 });
  expect(result).toEqual(await runGames(dice, { ...options, workers: 0 }));
  expect(result.ranking[0]).toMatchObject({ name: 'loaded', games: 10, scores: { pips: { mean: 13 } } });
  expect(result.equilibria).toBeNull();
});
