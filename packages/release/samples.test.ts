// Files as releases stored them. Neither they nor these expectations may change: users hold files like them.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { micro, resumeSession, timeBased } from 'counteroffer';
import { parseHierarchy } from 'counteroffer/decisions';
import { createSupplyChain, doNothingAgent } from 'counteroffer/markets';
import { createFactoryGame, defineAgent } from 'counteroffer/markets/factory-game';
import { loadScenario, scenarioToData } from 'counteroffer/scenarios';
import { loadTournament, readGames, replayGame, runTournament, tune } from 'counteroffer/tournaments';
import { expect, test } from 'vitest';
import { tempFolder } from '../tournaments/src/files.fixtures.ts';

const sample = (name) => path.join(import.meta.dirname, 'samples', name);

test('a version 1 scenario opens', async () => {
  const { space, profiles } = await loadScenario(sample('scenario-v1.yaml'));
  const outcomes = [
    { size: 'S', count: 2, express: true },
    { size: 'L', count: 3, express: false },
  ];
  const worth = (first, second, reserved = -Infinity) => [
    expect.closeTo(first, 9),
    expect.closeTo(second, 9),
    reserved,
  ];
  const read = profiles.map(({ name, ufun }) => [name, [...ufun.evaluateAll(outcomes), ufun.reservedValue]]);

  expect(space.cardinality).toBe(12n);
  expect(Object.fromEntries(read)).toEqual({
    hurried: worth(0.95, 1.45, 0.2),
    unyielding: worth(0.9, 0.3, Infinity),
    unsure: worth(0.8, 0.5),
    rugged: worth(0.975, 0.225),
    summed: worth(1.56, 1.21),
    ranked: worth(1, 0.3),
  });
  const late = { step: 10, relativeTime: 1, elapsed: 0 };
  expect(profiles[0].ufun.evaluate(outcomes[0], late)).toBeCloseTo(-0.25 + 0.9 * (0.95 + 0.25) - (0.01 * 10) ** 2, 9);
});

test('a version 2 scenario opens', async () => {
  const { space, profiles } = await loadScenario(sample('scenario-v2.yaml'));
  const deal = { price: 11.47, quantity: 250, delivery: 'express' };
  expect(space.cardinality).toBe(4518n);
  expect(profiles[0].ufun.evaluate(deal)).toBeCloseTo(0.356, 9);
  expect(profiles.map(({ ufun }) => ufun.isRational(deal))).toEqual([true, false]);
});

test('a version 2 scenario opens with its curves, each of which needs that version', async () => {
  const scenario = await loadScenario(sample('scenario-v2.curves.yaml'));
  const utilities = [13, 2, 1.25, 10, 1, 1 + 3 * Math.exp(-0.5)];
  expect(scenario.profiles.map(({ ufun }) => ufun.evaluate({ amount: 4 }))).toEqual(
    utilities.map((utility) => expect.closeTo(utility, 9)),
  );
  for (const profile of scenario.profiles) {
    expect(scenarioToData({ ...scenario, profiles: [profile] }).counteroffer).toBe(2);
  }
});

test('a version 1 checkpoint resumes', async () => {
  const [buyer, seller] = (await loadScenario(sample('checkpoint-v1.scenario.yaml'))).profiles;
  const parties = [
    { name: 'buyer', ufun: buyer.ufun, strategy: timeBased({ curve: 'linear', stochastic: true }) },
    { name: 'seller', ufun: seller.ufun, strategy: micro() },
  ];
  const result = resumeSession(readFileSync(sample('checkpoint-v1.json')), { nSteps: 30, seed: 5, parties }).run();

  expect(result.offers.slice(0, 8).map(({ outcome }) => outcome.price)).toEqual([80, 120, 80, 119, 82, 118, 81, 117]);
  expect(result.offers).toHaveLength(48);
  expect(result.agreement).toEqual({ price: 114, months: 24, delivery: 'express' });
});

test.each([
  [1, 0, { status: 'timedOut', step: 98, agreement: null }],
  [2, 5 / 51, { status: 'agreement', step: 24, agreement: { price: 101, months: 24, delivery: 'express' } }],
])('a version %i checkpoint with only a chance of ending keeps its rule of time', async (version, time, result) => {
  const { profiles } = await loadScenario(sample('checkpoint-v1.scenario.yaml'));
  const parties = profiles.map(({ ufun }) => ({ ufun, strategy: timeBased({ curve: 'linear' }) }));
  const options = { pEnd: 0.02, seed: 5, parties };
  const session = resumeSession(readFileSync(sample(`checkpoint-v${version}.chance.json`)), options);
  expect(session.state.relativeTime).toBe(time);
  session.step();
  const saved = session.checkpoint();

  expect(saved.version).toBe(version);
  for (const copy of [resumeSession(saved, options), session.fork({ step: 2 }), session]) {
    expect(copy.run()).toMatchObject(result);
  }
});

test('a version 1 hierarchy opens', () => {
  const building = { rent: 1100, area: 100, height: 4.5, phases: 3, amps: 40, alarm: false, lock: 'plain' };
  const site = { minutes: null, district: 'Südhafen', 'lorry bays': 1, 'car bays': 3 };
  const { values } = parseHierarchy(readFileSync(sample('hierarchy-v1.yaml'))).evaluate([{ ...building, ...site }]);
  expect(values['good lease'][0]).toBeCloseTo(0.690905695723896, 12);
});

test("a version 1 tournament's results open", async () => {
  const { games, ranking, faults } = await loadTournament(sample('tournament-v1.jsonl'));
  expect(games).toBe(18);
  expect(ranking.map(({ name }) => name)).toEqual(['linear', 'boulware', 'clumsy']);
  expect(ranking[0].scores.advantage.mean).toBeCloseTo(0.463940094366, 9);
  expect(faults).toMatchObject([{ name: 'clumsy', cause: 'error', count: 5 }]);
});

test("a version 2 tournament's results open", async () => {
  const { games, ranking, field } = await loadTournament(sample('tournament-v2.jsonl'));
  expect(games).toBe(16);
  expect(ranking.map(({ name, role }) => `${name} ${role}`)).toEqual([
    'boulware opponent',
    'conceder opponent',
    'mine:least=0.5 entrant',
  ]);
  expect(ranking[0].scores.advantage.mean).toBeCloseTo(0.429245521457, 9);
  expect(field).toMatchObject({ opponents: ['boulware', 'conceder'], isRanked: true });
  for await (const { game, details, offers } of readGames(sample('tournament-v2.jsonl'))) {
    if (game === 0) expect([details.nSteps, offers.length]).toEqual([8, 16]);
  }
});

test("a version 3 tournament's results open, resume and replay", async () => {
  const [out, scenarios] = [tempFolder(), [await loadScenario(sample('checkpoint-v1.scenario.yaml'))]];
  cpSync(sample('tournament-v3.jsonl'), path.join(out, 'games.jsonl'));
  const stored = await loadTournament(out);
  expect([stored.protocol, stored.games, stored.ranking[0].scores.offers.mean]).toEqual(['veto', 2, 6]);
  const options = { protocol: 'veto', scenarios, nSteps: 6, repetitions: 2, keepOffers: true, workers: 0, out };
  expect(await runTournament(options)).toEqual(stored);
  const { result } = await replayGame(out, { game: 0, scenarios });
  expect([result.offers[0].party, result.acceptances.length > 0]).toEqual([-1, true]);
});

test('a version 1 tuning resumes, with the same candidates', async () => {
  const [out, examples] = [tempFolder(), path.join(import.meta.dirname, '../../docs/examples')];
  cpSync(sample('tuning-v1'), out, { recursive: true });
  const files = ['job-offer', 'supply-contract.yaml'].map((name) => path.join(examples, name));
  const { winner, gain } = await tune({
    strategy: 'timeBased:curve=0.5',
    vary: { curve: { min: 0.2, max: 20, log: true } },
    opponents: ['linear'],
    scenarios: await Promise.all(files.map((file) => loadScenario(file))),
    ...{ nSteps: 10, games: 72, workers: 0, out },
  });

  expect([winner.strategy, gain.mean]).toEqual(['timeBased:curve=4.11', expect.closeTo(0.026, 3)]);
  for (const file of ['round-1', 'playoff', 'final'].map((name) => path.join(name, 'games.jsonl'))) {
    expect(readFileSync(path.join(out, file), 'utf8')).toBe(readFileSync(path.join(sample('tuning-v1'), file), 'utf8'));
  }
});

test('a version 1 supply chain opens', () => {
  const config = JSON.parse(readFileSync(sample('supply-chain-v1.json'), 'utf8'));
  const { factories } = createSupplyChain(config, { agents: [doNothingAgent()] }).run();
  const scores = [0.639762648129, 0.709583791915, 0.78429772385, 0.628610230026];
  expect(factories.map(({ score }) => score)).toEqual(scores.map((score) => expect.closeTo(score, 9)));
});

test('a version 1 factory game opens', () => {
  const config = JSON.parse(readFileSync(sample('factory-game-v1.json'), 'utf8'));
  const busy = defineAgent('busy', ({ production }) => ({ onDayEnd: () => production.setLines([0]) }));
  const { factories } = createFactoryGame(config, { agents: [busy] }).run();
  // The mill makes 6 units of the 3 that it buys, and the bakery buys at a spot price of 60 the 2 that it sells.
  const scores = [(-30 - 3 + 6 * 10) / 100, (2 * (40 - 60)) / 200];
  expect(factories.map(({ score }) => score)).toEqual(scores.map((score) => expect.closeTo(score, 9)));
});

test('a version 3 checkpoint resumes with its change of ufun', async () => {
  const [buyer, seller] = (await loadScenario(sample('checkpoint-v1.scenario.yaml'))).profiles;
  const parties = [
    { ufun: buyer.ufun, strategy: timeBased({ curve: 'linear' }) },
    { ufun: seller.ufun, strategy: micro() },
  ];
  const options = { nSteps: 30, seed: 5, parties, laterUfuns: [buyer.ufun.withReservedValue(0.5)] };
  expect(resumeSession(readFileSync(sample('checkpoint-v3.json')), options).run()).toMatchObject({
    status: 'timedOut',
    step: 30,
    agreement: null,
    ufunChanges: [{ step: 2, party: 0, nOffers: 4 }],
  });
});
