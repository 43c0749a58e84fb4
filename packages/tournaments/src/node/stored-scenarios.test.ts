import { expect, test } from 'vitest';
import { dice, diceScenarios } from '../dice.fixtures.ts';
import { tempFolder } from '../runs.fixtures.ts';
import { runGames } from './run-games.ts';

test.each([
  [0.1 + 0.2, 0.3, 0.3000001],
  [1.0000000005 + 4e-16, 1.0000000005 - 4e-16, 1.0000000004],
  [1e12, 1e12, 1e12 + 1],
])('a run on a scenario with %d resumes with %d, and not with %d', async (saved, near, other) => {
  const out = tempFolder();
  const run = (number) => {
    const scenarios = diceScenarios.map(({ name, data }) => ({ name, data: { ...data, number } }));
    return runGames(dice, { players: ['0', '1'], scenarios, workers: 0, out });
  };
  const result = await run(saved);
  expect(await run(near)).toEqual(result);
  await expect(run(other)).rejects.toThrow('has changed');
});
