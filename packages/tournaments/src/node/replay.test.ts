import { writeFileSync } from 'node:fs';
import { defineStrategy, negotiate, parseStrategy } from '@counteroffer/sao';
import { randomScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { gamesIn, playSmall, smallScenarios, strategyModule, tempFolder } from '../runs.fixtures.ts';
import { replayGame } from './replay.ts';

async function stored(options) {
  const out = tempFolder();
  await playSmall({ strategies: ['random', 'tough'], out, ...options });
  const replay = (game, more) => replayGame(out, { game, scenarios: smallScenarios, workers: 0, ...more });
  return { games: await gamesIn(out), replay };
}

test("the kept offers are the negotiation's own", async () => {
  for (const { game, players, seed, offers } of (await stored({ keepOffers: true })).games) {
    const { profiles } = smallScenarios[game >> 2];
    const parties = profiles.map(({ ufun }, at) => ({ ufun, strategy: parseStrategy(players[at]) }));
    expect(offers).toEqual(negotiate({ parties, seed, nSteps: 12 }).offers);
  }
});

test.each([
  [{ players: ['tough'] }, ({ players }) => players.includes('tough')],
  [{ scenarios: ['random-2'], statuses: ['timedOut'] }, (it) => it.game >= 4 && it.details.status === 'timedOut'],
])('%j chooses the games whose offers are kept', async (keepOffers, isChosen) => {
  const { games } = await stored({ keepOffers });
  expect(games.map(({ offers }) => offers !== undefined)).toEqual(games.map(isChosen));
  expect(games.some(isChosen)).toBe(true);
});

test.each([
  [{ keepOffers: { players: ['though'] } }, /must be one of "random", "tough", but is "though"/],
  [{ keepOffers: { player: ['tough'] } }, /no option "player"/],
  [{ keepOffers: 'all' }, /true, false or a choice of games/],
  [{ keepOffers: true, out: undefined }, /Name a folder/],
])('refuses %j', async (options, message) => {
  await expect(stored(options)).rejects.toThrow(message);
});

test('playing again gives what the kept offers give, whatever the settings', async () => {
  const scenarios = [randomScenario({ seed: 5, parties: 3 })];
  const options = { scenarios, allPairs: true, normalize: true, nSteps: [5, 30], pEnd: 0.05, repetitions: 2, seed: 3 };
  const [kept, plain] = [await stored({ ...options, keepOffers: true }), await stored(options)];
  for (const game of [0, 3, 13, 23]) {
    const [one, other] = [await kept.replay(game, { scenarios }), await plain.replay(game, { scenarios })];
    expect(one).toMatchObject({ isKept: true, differences: [], limits: { nSteps: kept.games[game].details.nSteps } });
    expect(other).toMatchObject({ isKept: false, differences: [], result: one.result });
    const worth = one.parties.map(({ ufun }) => expect.closeTo(ufun.evaluate(one.result.agreement), 12));
    if (one.result.agreement) expect(one.result.utilities).toEqual(worth);
  }
});

test('a player that does not repeat itself is shown from its offers, or else said to differ', async () => {
  let calls = 0;
  const fickle = defineStrategy('fickle', ({ space }) => ({
    propose: () => space.at(calls++),
    respond: () => 'reject',
  }));
  const options = { strategies: [fickle], opponents: ['alwaysAccept'] };
  const kept = await stored({ ...options, keepOffers: true });
  expect((await kept.replay(0)).result.offers).toEqual([{ step: 0, party: 0, outcome: smallScenarios[0].space.at(0) }]);

  const { replay } = await stored(options);
  await expect(replay(0)).rejects.toThrow(/needs "fickle" among the strategies/);
  expect((await replay(0, { strategies: [fickle] })).differences[0]).toMatch(/^The agreement in the tournament: /);
});

test('a forfeit is shown with its fault, and an edited module is pointed out', async () => {
  const file = strategyModule('bad', 'respond() { throw new Error("no") }');
  const { replay } = await stored({ strategies: [file], opponents: ['tough'] });
  expect(await replay(0, { strategies: [file] })).toMatchObject({
    differences: [],
    result: { status: 'error', step: 1, endedBy: 0, offers: { length: 2 }, faults: [{ message: 'In step 1: no' }] },
  });

  writeFileSync(
    file,
    "export default { name: 'bad', create: () => ({ propose: () => 'end', respond: () => 'end' }) };",
  );
  expect((await replay(0, { strategies: [file] })).differences.slice(0, 2)).toEqual([
    '"bad" has changed since.',
    'The status in the tournament: "forfeit". Here: "ended".',
  ]);
});

test('the scenario is found by its content', async () => {
  const { replay } = await stored({});
  expect((await replay(4, { scenarios: [{ ...smallScenarios[1], name: 'moved' }] })).differences).toEqual([]);
  await expect(replay(4, { scenarios: [smallScenarios[0]] })).rejects.toThrow(/"random-2", which is not among/);
  await expect(replay(4, { scenarios: [{ ...smallScenarios[0], name: 'random-2' }] })).rejects.toThrow(/has changed/);
  await expect(replay(8)).rejects.toThrow(/at most 7/);
});
