import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineStrategy, negotiate, parseStrategy } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { gamesIn, playSmall, smallScenarios, tempFolder } from '../runs.fixtures.ts';
import { drawLimits } from './limits.ts';
import { MOST_TIMED_STEPS } from './pace.ts';

async function played(options) {
  const out = tempFolder();
  const result = await playSmall({ strategies: ['tough'], scenarios: [smallScenarios[0]], out, ...options });
  const { plan } = JSON.parse(readFileSync(path.join(out, 'games.jsonl'), 'utf8').split('\n')[0]);
  return { result, plan, games: await gamesIn(out) };
}

test('all lineups of a scenario and repetition meet the same deadline, which their details hold', async () => {
  const { games } = await played({ strategies: ['tough', 'linear'], nSteps: [5, 500], repetitions: 4 });
  const deadlines = [0, 1, 2, 3].map((at) => games.filter((it) => it.repetition === at).map((it) => it.details.nSteps));
  expect(deadlines.map((list) => new Set(list).size)).toEqual([1, 1, 1, 1]);
  expect(new Set(deadlines.flat()).size).toBe(4);

  for (const { players, seed, details } of games) {
    const parties = smallScenarios[0].profiles.map(({ ufun }, at) => ({ ufun, strategy: parseStrategy(players[at]) }));
    const { step, agreement } = negotiate({ parties, seed, nSteps: details.nSteps });
    expect(details).toMatchObject({ step, agreement });
  }
});

test('a range includes both its ends', () => {
  const draws = Array.from({ length: 100 }, (_, at) => drawLimits({ nSteps: [3, 5], timeLimit: [1, 1.002] }, `${at}`));
  expect(new Set(draws.map(({ nSteps }) => nSteps))).toEqual(new Set([3, 4, 5]));
  expect(new Set(draws.map(({ timeLimit }) => timeLimit))).toEqual(new Set([1, 1.001, 1.002]));
});

test('under logUniform, each tenfold of a range is as likely, and both ends are included', () => {
  const draw = (limits) => Array.from({ length: 900 }, (_, at) => drawLimits({ ...limits, logUniform: true }, `${at}`));
  const draws = draw({ nSteps: [10, 10_000], timeLimit: [10, 10_000] });
  for (const limit of ['nSteps', 'timeLimit']) {
    const shareOf = (power) => draws.filter((it) => Math.floor(Math.log10(it[limit])) === power).length / draws.length;
    for (const power of [1, 2, 3]) expect(shareOf(power)).toBeCloseTo(1 / 3, 1);
  }
  expect(new Set(draw({ nSteps: [3, 5] }).map(({ nSteps }) => nSteps))).toEqual(new Set([3, 4, 5]));
});

test('a time limit alone ends a game by time, and within a bound on its steps', async () => {
  const [{ details }] = (await played({ nSteps: undefined, timeLimit: 0.3 })).games;
  expect(details).toMatchObject({ status: 'timedOut', reason: 'time', timeLimit: 0.3 });
  expect(details.step).toBeLessThan(1.01 * MOST_TIMED_STEPS);
});

test('pEnd alone sets no limit on the steps', async () => {
  const { games } = await played({ nSteps: undefined, pEnd: 0.005, repetitions: 6 });
  expect(new Set(games.map(({ details }) => details.reason))).toEqual(new Set(['chance']));
  expect(Math.max(...games.map(({ details }) => details.step))).toBeGreaterThan(100);
});

test('a party that misses the turn limit forfeits', async () => {
  const never = () => new Promise(() => {});
  const absent = defineStrategy('absent', () => ({ propose: never, respond: never }));
  const { result, games } = await played({ strategies: [absent], opponents: ['tough'], turnTimeLimit: 0.3 });
  expect(games.map(({ details, faults }) => [details.status, faults.map(({ seat }) => seat)])).toEqual([
    ['forfeit', [0]],
    ['forfeit', [1]],
  ]);
  expect(result.faults).toMatchObject([{ cause: 'timeout', example: { message: expect.stringContaining('0.3 s') } }]);
});

test.each([
  [{}, 10],
  [{ timeLimit: 60 }, 70],
  [{ timeLimit: [20, 30] }, 40],
  [{ turnTimeLimit: 5 }, 70],
  [{ turnTimeLimit: 5, timeLimit: 20 }, 30],
  [{ turnTimeLimit: 5, nSteps: undefined, pEnd: 0.5 }, 210],
])('with %j, the default time budget is %d s', async (limits, timeBudget) => {
  expect((await played(limits)).plan.timeBudget).toBe(timeBudget);
});

test.each([
  [{ nSteps: [9, 3] }, /from low to high/],
  [{ nSteps: [3] }, /from low to high/],
  [{ nSteps: [1, 2.5] }, /Each end of nSteps must be an integer/],
  [{ timeLimit: 0 }, /timeLimit must be a number that is above 0/],
  [{ turnTimeLimit: -1 }, /turnTimeLimit must be/],
  [{ pEnd: 2 }, /pEnd must be/],
  [{ nSteps: undefined, timeLimit: 60, timeBudget: 10 }, /whole time limit of 60 s/],
])('refuses %j', async (limits, message) => {
  await expect(played(limits)).rejects.toThrow(message);
});
