import { readFileSync } from 'node:fs';
import path from 'node:path';
import { defineStrategy, timeBased } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { loadTournament } from '../node/read-results.ts';
import { replayGame } from '../node/replay.ts';
import { countFound, gamesIn, playSmall, smallScenarios, tempFolder } from '../runs.fixtures.ts';

const [scenario] = smallScenarios;

/** Boulware, with these methods besides or instead. */
const boulware = (name, methods) =>
  defineStrategy(name, (context) => {
    const inner = timeBased().create(context);
    return { propose: (state) => inner.propose(state), respond: (state) => inner.respond(state), ...methods(context) };
  });
const seer = boulware('seer', ({ partnerUfun }) => ({ estimate: () => partnerUfun }));
const mirror = boulware('mirror', ({ ufun }) => ({ estimate: async () => ufun }));

async function played(options) {
  const out = tempFolder();
  const result = await playSmall({ strategies: ['tough'], scenarios: [scenario], out, ...options });
  const { plan } = JSON.parse(readFileSync(path.join(out, 'games.jsonl'), 'utf8').split('\n')[0]);
  return { out, result, plan, games: await gamesIn(out) };
}

test('the league of 2024 is its options, and a negotiator sees what it would there', async () => {
  const seen = [];
  const spy = boulware('spy', (context) => seen.push(context) && { propose: () => 'end' });
  const { plan, games } = await played({ league: 2024, nSteps: undefined, strategies: [spy] });
  const rules = { showUfuns: true, nSteps: [10, 10_000], logUniform: true, hiddenTimeLimit: 180 };
  expect(plan).toMatchObject({ repetitions: 5, timeBudget: 190 });
  expect(plan.settings).toEqual({ ...rules, normalize: false, search: false });
  expect(seen.filter(({ party }) => party === 0).map(({ nSteps }) => nSteps)).toEqual(
    games.map(({ details }) => details.nSteps),
  );
  expect(seen[0]).toMatchObject({ timeLimit: Infinity, partyNames: undefined, partnerUfun: { reservedValue: 0 } });
  expect(seen[0].partnerUfun.evaluateAll()).toEqual(scenario.profiles[1].ufun.evaluateAll());
});

test('other options override a league, and its games serve any run under the same rules', async () => {
  const { out, plan } = await played({ league: 2024, hiddenTimeLimit: Infinity, repetitions: 2 });
  expect(plan.settings).toEqual({ nSteps: 12, showUfuns: true, normalize: false, search: false });
  const same = { strategies: ['tough'], scenarios: [scenario], repetitions: 2, showUfuns: true };
  expect([await countFound({ ...same, out }), await countFound({ ...same, reuse: [out] })]).toEqual([2, 2]);
  for (const [name, value] of Object.entries({ showUfuns: false, scoreEstimates: true, hiddenTimeLimit: 5 })) {
    for (const earlier of [{ out }, { reuse: [out] }]) {
      await expect(playSmall({ ...same, ...earlier, [name]: value })).rejects.toThrow(`: ${name} was`);
    }
  }
});

test('a hidden time limit times a game out', async () => {
  const { games } = await played({ nSteps: 1e9, hiddenTimeLimit: 0.02 });
  expect(games[0]).toMatchObject({ faults: [], details: { status: 'timedOut', reason: 'time', endedBy: null } });
});

test("the league of 2026 ranks by advantage plus a party's share of the accuracies", async () => {
  const strategies = ['boulware', mirror, seer];
  const { out, result, games } = await played({ league: 2026, showUfuns: true, strategies });
  expect(result.rankedBy).toBe('leagueScore');
  expect(result.ranking.map(({ name }) => name)).toEqual(['seer', 'mirror', 'boulware']);
  const guess = result.ranking[1].scores.accuracy.mean;
  expect([guess > 0, guess < 0.9]).toEqual([true, true]);
  const accuracies = { boulware: 0, mirror: guess, seer: 1 };
  for (const { players, scores } of games) {
    for (const [seat, { leagueScore, advantage, accuracy, partnerAccuracy }] of scores.entries()) {
      const [own, other] = [accuracies[players[seat]], accuracies[players[1 - seat]]];
      expect([accuracy, partnerAccuracy]).toEqual([expect.closeTo(own, 12), expect.closeTo(other, 12)]);
      expect(leagueScore).toBeCloseTo(advantage + (own / (own + other) || 0), 12);
    }
  }
  expect(await loadTournament(out)).toEqual(result);
  const replay = (given) => replayGame(out, { game: 5, scenarios: [scenario], strategies: given });
  expect((await replay([mirror, seer])).differences).toEqual([]);
  expect((await replay([mirror, boulware('seer', () => ({}))])).differences).toEqual([
    expect.stringContaining('accuracies'),
  ]);
});

test.each([
  ['estimate', 'agreement', /In its estimate: Oh/],
  ['propose', 'forfeit', /In step 0: Oh/],
])('a failure in %s gives %s, and its partner the whole share', async (method, status, message) => {
  const failing = boulware('failing', ({ ufun }) => ({
    estimate: () => ufun,
    [method]: () => Promise.reject(new Error('Oh')),
  }));
  const [game] = (await played({ scoreEstimates: true, strategies: [failing, mirror], selfPlay: false })).games;
  expect(game).toMatchObject({ details: { status }, faults: [{ seat: 0, message: expect.stringMatching(message) }] });
  expect(game.scores.map(({ leagueScore, advantage }) => leagueScore - advantage)).toEqual([0, expect.closeTo(1, 12)]);
});

test.each([
  [{ league: 2025 }, /Use runCentreTournament/],
  [{ league: 2023 }, /league must be .*2024.*2026/],
  [{ logUniform: true }, /logUniform needs a range/],
  [{ hiddenTimeLimit: 0 }, /hiddenTimeLimit must be/],
  [{ showUfuns: 'yes' }, /showUfuns must be/],
])('refuses %j', async (options, message) => {
  await expect(playSmall({ strategies: ['tough'], ...options })).rejects.toThrow(message);
});
