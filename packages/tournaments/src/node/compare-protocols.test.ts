import { readdirSync } from 'node:fs';
import path from 'node:path';
import { tau } from 'counteroffer/protocols';
import { expect, test } from 'vitest';
import { gamesIn, smallScenarios as scenarios, tempFolder } from '../runs.fixtures.ts';
import { compareProtocols } from './compare-protocols.ts';

const compare = (options) => compareProtocols({ scenarios, workers: 0, ...options });
const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

test("a protocol's scores are the means of its games, scenario by scenario", async () => {
  const [out, heard] = [tempFolder(), []];
  const result = await compare({
    protocols: ['alternatingOffers', { protocol: 'tau', strategies: ['cab', 'war'] }, tau()],
    strategies: ['boulware', 'random', 'tough'],
    ...{ nSteps: 20, repetitions: 2, out, onProgress: (progress) => heard.push(progress) },
  });
  expect(result.protocols[1].name).toBe('tau with cab, war');
  expect([result.games, heard[0], heard.at(-1)]).toEqual([88, { done: 0, total: 88 }, { done: 88, total: 88 }]);
  const folders = readdirSync(out);
  expect(folders).toEqual(['alternatingOffers', 'tau', 'tau.2']);
  for (const [at, { scores, byScenario }] of result.protocols.entries()) {
    const games = await gamesIn(path.join(out, folders[at]));
    for (const score of Object.keys(scores)) {
      const means = result.scenarios.map((name) =>
        mean(games.filter(({ scenario }) => scenario === name).flatMap((game) => game.scores.map((it) => it[score]))),
      );
      expect(byScenario[score]).toEqual(means.map((it) => expect.closeTo(it, 9)));
      expect(scores[score].mean).toBeCloseTo(mean(means), 9);
    }
  }
  const [first, second] = result.protocols.map(({ scores }) => scores.offers.mean);
  expect(result.differences).toHaveLength(6);
  expect(result.differences[2]).toMatchObject({
    score: 'offers',
    difference: { mean: expect.closeTo(second - first, 9) },
  });
});

test('each protocol has its own defaults, and one can be added to a folder', async () => {
  const [out, heard] = [tempFolder(), []];
  const before = await compare({ protocols: ['alternatingOffers', 'tau'], out });
  const onProgress = ({ done }) => heard.push(done);
  const { protocols } = await compare({ protocols: ['alternatingOffers', 'tau', 'veto'], out, onProgress });
  expect(protocols.map(({ name, nSteps }) => [name, nSteps])).toEqual([
    ['alternatingOffers with boulware', 100],
    ['tau with cab', null],
    ['veto with greedyVoter', 100],
  ]);
  expect(protocols[1].scores.paretoOptimality.mean).toBe(1);
  expect([protocols.slice(0, 2), heard.slice(0, 2)]).toEqual([before.protocols, [2, 4]]);
});

test.each([
  [{ protocols: [] }, 'one or more'],
  [{ protocols: ['tau', 'tau'] }, 'Two protocols are named "tau"'],
  [{ protocols: ['tau', { strategies: ['cab'] }] }, 'A protocol must be'],
  [{ protocols: ['tau', { protocol: 'veto', nSteps: 5 }] }, 'nSteps'],
  [{ protocols: ['tau', 'veto'], strategies: ['cab'] }, 'cannot play under "veto"'],
])('%j is refused before any game', async (options, message) => {
  const out = tempFolder();
  await expect(compare({ ...options, out })).rejects.toThrow(message);
  expect(readdirSync(out)).toEqual([]);
});
