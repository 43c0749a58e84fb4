import { expect, test } from 'vitest';
import { gamesIn, playSmall, smallScenarios, strategyModule, tempFolder } from '../runs.fixtures.ts';

test.each([
  ['crash', 'estimate: async () => ({ evaluate: () => process.exit(1) })'],
  ['timeout', 'estimate() { for (;;); }'],
])('a %s in an estimate is charged to its owner, and its partner gets the whole share', async (cause, method) => {
  const [out, strategies] = [tempFolder(), [strategyModule('failing', method), 'tough']];
  await playSmall({
    league: 2026,
    strategies,
    scenarios: [smallScenarios[0]],
    selfPlay: false,
    workers: 1,
    timeBudget: 3,
    out,
  });
  const games = await gamesIn(out);
  expect(games.map(({ faults }) => faults)).toMatchObject([[{ seat: 0, cause }], [{ seat: 1, cause }]]);
  expect(games[0].scores.map(({ leagueScore }) => leagueScore)).toEqual([0, 1]);
});
