import { expect, test } from 'vitest';
import { dice, diceScenarios as scenarios } from '../dice.fixtures.ts';
import { gamesIn, tempFolder } from '../runs.fixtures.ts';
import { runGames } from './run-games.ts';

const here = { players: ['0', '1'], scenarios, workers: 0 };

test('a game is the same whoever else takes part, and changes with the seed', async () => {
  const play = async (options) => {
    const out = tempFolder();
    await runGames(dice, { ...here, repetitions: 8, out, ...options });
    const games = await gamesIn(out);
    return games.filter((it) => it.scenario === 'd20' && `${it.players}` === '0,1').map(({ scores }) => scores);
  };
  const games = await play({});
  expect(new Set(games.map((it) => JSON.stringify(it))).size).toBeGreaterThan(4);
  expect(await play({ players: ['2', '1', '0'], scenarios: scenarios.toReversed() })).toEqual(games);
  expect(await play({ seed: 1 })).not.toEqual(games);
});

test('a game that throws is forfeited by the seat that was acting', async () => {
  const clumsy = { name: 'clumsy', roll: () => JSON.parse('{') };
  const { ranking, faults } = await runGames(dice, { players: ['0', clumsy], scenarios, selfPlay: false });
  expect(ranking.map(({ name, faults, scores }) => [name, faults, scores.pips.mean])).toEqual([
    ['0', 0, 0],
    ['clumsy', 4, -1],
  ]);
  expect(faults).toMatchObject([{ name: 'clumsy', cause: 'error', count: 4, example: { players: ['0', 'clumsy'] } }]);
});

test("an error that is no player's stops the run", async () => {
  await expect(runGames({ ...dice, play: () => JSON.parse('{') }, here)).rejects.toThrow(SyntaxError);
  await expect(runGames(dice, { ...here, players: ['x'] })).rejects.toThrow(/finite numbers for each of 2 seats/);
});

test.each([
  [{ players: [] }, /players must be a list of one or more/],
  [{ players: ['1', '1'] }, /Two players are named "1"/],
  [{ players: ['./missing.js'] }, /Cannot load ".\/missing.js": it does not exist/],
  [{ players: ['1'], selfPlay: false }, /two or more players/],
  [{ players: [{ name: 'mine' }], workers: 2 }, /"mine" is an object, which cannot leave this thread/],
  [{ scenarios: [scenarios[0], scenarios[0]] }, /Two scenarios are named "d6"/],
  [{ lineups: [[0, 0]] }, /seat every player/],
  [{ lineups: [[0, 2]] }, /indices from 0 to 1/],
  [{ repetitions: 1e12 }, /the limit is 1,000,000,000/],
  [{ timeBudget: 1 }, /cannot be enforced on the calling thread/],
  [{ memoryBudget: 64 }, /memory budget cannot be enforced/],
  [{ workers: -1 }, /workers must be/],
  [{ redis: 'localhost', workers: undefined }, /must be a URL/],
  [{ repetition: 2 }, /no option "repetition"/],
])('refuses %j', async (options, message) => {
  await expect(runGames(dice, { ...here, ...options })).rejects.toThrow(message);
});
