import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { runTournament } from '../node/run-tournament.ts';
import { gamesIn, smallScenarios, tempFolder } from '../runs.fixtures.ts';
import { estimate } from '../statistics/inference.ts';
import { tune } from './tune.ts';
import { asking, buyer, markets, tuneAsk } from './tuning.fixtures.ts';

const numberOf = ({ space }) => Number(space.cardinality) - 101;

test('finds the highest price that is taken, within its budget', async () => {
  const onProgress = vi.fn();
  const result = await tuneAsk({ games: 2000, score: 'utility', onProgress });
  expect(result.winner).toMatchObject({ strategy: 'asking:ask=63', options: { ask: 63 } });
  expect([result.winner.score.mean, result.defaults.score.mean, result.gain.mean]).toEqual(
    [0.63, 0.2, 0.43].map((mean) => expect.closeTo(mean, 12)),
  );
  expect(result.games).toBeGreaterThan(1900);
  expect(result.games).toBeLessThanOrEqual(2000);
  expect(onProgress).toHaveBeenLastCalledWith({ done: result.games, total: 2000, stage: 'final' });
});

test('maximises the score that is asked for, and keeps the defaults in a tie', async () => {
  const opponents = [buyer(() => 10)];
  expect((await tuneAsk({ opponents, score: 'agreementRate' })).winner.score.mean).toBe(1);
  const { winner, defaults, gain } = await tuneAsk({ score: 'agreementRate' });
  expect(winner).toEqual(defaults);
  expect(gain).toEqual({ mean: 0, interval: [0, 0] });
});

test('picks as the full grid does, in a third of its games', async () => {
  const asks = Array.from({ length: 24 }, (_, at) => 4 * at + 4);
  const opponents = [buyer(({ rng }) => rng.uniform(50, 80))];
  const grid = await runTournament({
    strategies: asks.map((ask) => ({ ...asking({ ask }), name: String(ask) })),
    ...{ opponents, scenarios: markets.slice(0, 4), nSteps: 3, repetitions: 12 },
  });
  const tuned = await tuneAsk({
    vary: { ask: asks },
    opponents,
    holdOut: ['market-4', 'market-5'],
    games: grid.games / 3,
  });
  const expected = (ask) => ask * Math.min(1, (80 - ask) / 30);

  expect(tuned.candidates).toBe(25);
  expect(expected(tuned.winner.options.ask)).toBeGreaterThan(expected(Number(grid.ranking[0].name)) - 1);
  expect([48, 52]).toContain(tuned.winner.options.ask);
});

test('every candidate meets the same seeds, deadlines and names', async () => {
  const [out, seen] = [tempFolder(), new Set()];
  const opponents = [buyer(({ rng, partyNames }) => seen.add(partyNames.toSorted().join()) && rng.int(100))];
  await tuneAsk({ opponents, out, nSteps: [3, 30], showNames: true });
  const games = await gamesIn(path.join(out, 'round-1'));
  const luck = new Map();
  for (const { scenario, repetition, players, seed, details } of games) {
    const matchup = `${scenario} ${repetition} ${players.indexOf('buyer')}`;
    luck.set(matchup, (luck.get(matchup) ?? new Set()).add(`${seed} ${details.nSteps}`));
  }

  expect(games.length).toBeGreaterThan(3 * luck.size);
  expect([...luck.values()].map(({ size }) => size)).toEqual(Array(luck.size).fill(1));
  expect([...seen]).toEqual(['asking,buyer']);
});

test('nothing that is held out is played before the final, and nothing else in it', async () => {
  const played = [];
  let isFinal = false;
  const strategy = (options) => asking(options, (context) => played.push([isFinal, `market-${numberOf(context)}`]));
  const onRound = ({ name }) => (isFinal = name === 'playoff');
  const { heldOut, tunedOn } = await tuneAsk({ strategy, onRound, holdOut: 0.5 });
  const namesIn = (stage) => [...new Set(played.filter(([it]) => it === stage).map(([, name]) => name))].sort();

  expect([namesIn(false), namesIn(true)]).toEqual([tunedOn, heldOut]);
  expect([...tunedOn, ...heldOut].sort()).toEqual(markets.map(({ name }) => name));
  expect(heldOut).toHaveLength(3);
  expect((await tuneAsk({ scenarios: markets.toReversed(), holdOut: 0.5 })).heldOut).toEqual(heldOut.toReversed());
});

test("the final's figures are those of a tournament in the held-out scenarios", async () => {
  const settings = { opponents: [buyer(({ rng }) => rng.int(100))], nSteps: 3, repetitions: 4, seed: 9 };
  const { winner, defaults, gain, heldOut } = await tuneAsk({ ...settings, holdOut: 0.5 });
  const scenarios = markets.filter(({ name }) => heldOut.includes(name));
  const meansOf = async ({ options }) => {
    const play = (it) => runTournament({ ...settings, strategies: [asking(options)], scenarios: [it] });
    return (await Promise.all(scenarios.map(play))).map(({ ranking }) => ranking[0].scores.advantage.mean);
  };
  const near = ({ mean, interval }) => ({
    mean: expect.closeTo(mean, 12),
    interval: interval.map((bound) => expect.closeTo(bound, 12)),
  });
  const [best, before] = [await meansOf(winner), await meansOf(defaults)];

  expect(best).not.toEqual(before);
  expect([winner.score, defaults.score]).toEqual([near(estimate(best)), near(estimate(before))]);
  expect(gain).toEqual(near(estimate(best.map((mean, at) => mean - before[at]))));
});

test('a candidate that is refused or throws is dropped and reported', async () => {
  const strategy = ({ ask }) => {
    if (ask === 60) throw new Error('Not 60.');
    return asking({ ask }, () => ask === 50 && JSON.parse('{'));
  };
  const { winner, dropped, faults } = await tuneAsk({ strategy, vary: { ask: [30, 40, 50, 60] } });
  expect(winner.options).toEqual({ ask: 40 });
  expect(dropped).toEqual([
    { strategy: 'asking:ask=60', cause: 'refused', message: 'Not 60.' },
    { strategy: 'asking:ask=50', cause: 'fault', message: expect.stringContaining('JSON') },
  ]);
  expect(faults).toEqual([]);
});

test("a fault that the defaults share, or an opponent's, is reported and drops nobody", async () => {
  const strategy = (options) => asking(options, (context) => numberOf(context) === 0 && JSON.parse('{'));
  const opponents = [buyer(() => 63), buyer(() => JSON.parse('{'), 'broken')];
  const result = await tuneAsk({ strategy, opponents, vary: { ask: [30, 40] }, holdOut: ['market-5'] });
  expect(result).toMatchObject({ winner: { options: { ask: 40 }, score: { interval: null } }, dropped: [] });
  expect(result.faults.map(({ name }) => name).sort()).toEqual(['asking', 'asking:ask=40', 'broken']);
});

test('options after the name are the defaults, and the winner is a text for a tournament', async () => {
  const settings = { opponents: ['conceder', 'alwaysAccept'], nSteps: 8, workers: 0 };
  const { winner, defaults, heldOut } = await tune({
    ...{ ...settings, scenarios: smallScenarios, games: 150 },
    strategy: 'timeBased:curve=0.1:tolerance=0.01',
    vary: { curve: ['linear', 'boulware'] },
  });
  const scenarios = smallScenarios.filter(({ name }) => heldOut.includes(name));
  const { ranking } = await runTournament({ ...settings, scenarios, strategies: [winner.strategy] });

  expect(defaults.options).toEqual({ curve: 0.1, tolerance: 0.01 });
  expect(winner.strategy).toBe('timeBased:curve=boulware:tolerance=0.01');
  expect(winner.score.mean).toBeCloseTo(ranking[0].scores.advantage.mean, 12);
});

test('a strategy can be tuned against its own defaults', async () => {
  const options = { strategy: 'conceder', opponents: ['conceder'], scenarios: smallScenarios, nSteps: 8, games: 100 };
  expect((await tuneAsk({ ...options, vary: { stochastic: [false, true] } })).candidates).toBe(3);
});

test.each([
  [{ vary: {} }, /vary must be one or more options/],
  [{ strategy: asking() }, /strategy must be a name, a module or a function/],
  [{ strategy: () => 1 }, /returns must be a strategy/],
  [{ strategy: 'program:party.py' }, /takes no options as text/],
  [{ strategy: 'timeBased' }, /refuses every candidate.*no option "ask"/],
  [{ strategy: 'timeBased', vary: { curve: ['a:b', 'linear'] } }, /A value of curve must be text that can follow/],
  [{ strategy: 'timeBased', vary: { curve: ['2', 'linear'] } }, /A value of curve must be text that can follow/],
  [{ strategy: () => asking({}, () => JSON.parse('{')) }, /"asking" forfeits every game.*JSON/],
  [{ opponents: undefined }, /opponents must be a list/],
  [{ games: 70 }, /The final takes 8 games, and the search at least 68, but the budget is 70/],
  [{ games: 1e9 }, /games must be an integer .* at most 10000000/],
  [{ holdOut: 1 }, /holdOut must be a share/],
  [{ holdOut: ['market-9'] }, /no scenario "market-9"/],
  [{ holdOut: [] }, /another that is held out/],
  [{ scenarios: markets.slice(0, 1) }, /another that is held out/],
  [{ score: 'fame' }, /score must be one of "advantage"/],
  [{ memory: true }, /tune has no option "memory"/],
  [{ onRound: 1 }, /onRound must be a function/],
])('refuses bad options: %#', async (options, message) => {
  await expect(tuneAsk(options)).rejects.toThrow(message);
});
