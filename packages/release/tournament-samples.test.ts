// Results of other games than negotiations, as a release stored them. Neither they nor these expectations may change.
import path from 'node:path';
import { loadTournament } from 'counteroffer/tournaments';
import { expect, test } from 'vitest';

const near = (scores) =>
  Object.fromEntries(Object.entries(scores).map(([name, mean]) => [name, expect.closeTo(mean, 6)]));

test.each([
  [
    'factory-game',
    {
      doNothing: { score: 0, breaches: 0, bankruptcies: 0 },
      decentralizing: { score: -0.0945136, breaches: 0, bankruptcies: 0 },
    },
  ],
  [
    'open-market',
    {
      greedy: { score: 0.0214057, breaches: 0.08, bankruptcies: 0 },
      doNothing: { score: 0, breaches: 0, bankruptcies: 0 },
    },
  ],
  [
    'centre',
    { lookAhead: { score: 0.7741055, centre: 0.548211, edge: 1 }, boulware: { score: 0.5, centre: 0.5, edge: 0.5 } },
  ],
])('the results of a version 1 %s tournament open', async (kind, standings) => {
  const { games, ranking } = await loadTournament(
    path.join(import.meta.dirname, 'samples', `tournament-v1.${kind}.jsonl`),
  );
  const means = (scores) => Object.fromEntries(Object.entries(scores).map(([name, { mean }]) => [name, mean]));
  expect(games).toBe(4);
  expect(ranking.map(({ name, scores }) => [name, means(scores)])).toEqual(
    Object.entries(standings).map(([name, scores]) => [name, near(scores)]),
  );
});
