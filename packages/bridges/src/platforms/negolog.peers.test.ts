import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { defineStrategy, negotiate, negotiateAsync, timeBased } from '@counteroffer/sao';
import { loadScenario, randomScenario } from '@counteroffer/scenarios';
import { afterAll, describe, expect, test } from 'vitest';
import { foreignAgent, stopPrograms } from '../index.ts';

const { NEGOLOG_PATH = '', PYTHON: python = 'python3' } = process.env;
const env = { PYTHONPATH: NEGOLOG_PATH, PYTHONHASHSEED: '0' };
const checkout = NEGOLOG_PATH.split(path.delimiter)[0];

const AGENTS = `AgentBuyog AgentGG AgentKN AhBuNeAgent Atlas3Agent BoulwareAgent Caduceus Caduceus2015 ConcederAgent
  CUHKAgent HardHeaded HybridAgent HybridAgentWithOppModel IAMhaggler Kawaii LinearAgent LuckyAgent2022 MICROAgent
  NiceTitForTat ParsAgent ParsCatAgent PonPokoAgent RandomDance Rubick SAGAAgent YXAgent`.split(/\s+/);
/** CUHK times its own turns, to guess how many are left. */
const REPEATING = AGENTS.filter((name) => name !== 'CUHKAgent');

const agent = (name) => foreignAgent(`negolog:agents.${name}`, { python, env });
const domain = (name) => loadScenario(path.join(checkout, 'domains', `domain${name}`));
const seat = ({ profiles }, strategies) => strategies.map((strategy, at) => ({ ufun: profiles[at].ufun, strategy }));
const play = (scenario, strategies, options) => negotiateAsync({ parties: seat(scenario, strategies), ...options });

/** The seeds that a session's programs are sent: each is the first draw of its party. */
function seedsOf(scenario, seed) {
  const seeds = [];
  const probe = defineStrategy('probe', ({ rng, party }) => {
    seeds[party] = rng.int(2 ** 31);
    return { propose: () => null, respond: () => 'reject' };
  });
  negotiate({ nSteps: 1, seed, parties: seat(scenario, [probe, probe]) });
  return seeds;
}

function inOwnRunner(games) {
  const output = execFileSync(python, ['-B', path.join(import.meta.dirname, 'negolog_runner.py')], {
    cwd: checkout,
    env: { ...process.env, ...env },
    input: JSON.stringify(games),
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}

describe.skipIf(!NEGOLOG_PATH)('NegoLog', () => {
  afterAll(() => stopPrograms());

  test.each([
    { name: '0', nSteps: 200, shift: 1 },
    { name: '21', nSteps: 100, shift: 7 },
    { name: 'UnbalancedHighOpp', nSteps: 60, shift: 12 },
    { name: '52', nSteps: 40, shift: 19 },
  ])("on domain $name, every agent in both seats makes the offers that it makes in NegoLog's runner", async (row) => {
    const { name, nSteps, shift } = row;
    const scenario = await domain(name);
    const games = REPEATING.map((first, at) => ({
      agents: [first, REPEATING[(at + shift) % REPEATING.length]],
      seed: 100 * shift + at,
    }));
    const theirs = inOwnRunner(
      games.map(({ agents, seed }) => ({
        agents,
        seeds: seedsOf(scenario, seed),
        domain: name,
        nSteps,
      })),
    );
    for (const [at, { agents, seed }] of games.entries()) {
      const { status, offers } = await play(scenario, agents.map(agent), { nSteps, seed, onFault: 'end' });
      const result = { agreement: 'Acceptance', timedOut: 'Failed' }[status];
      expect.soft({ result, offers: offers.map(({ outcome }) => outcome) }, agents.join(' and ')).toEqual(theirs[at]);
    }
  });

  test.each(AGENTS)('%s finishes games in both seats, by steps, by seconds and by chance', async (name) => {
    const first = await loadScenario('docs/examples/job-offer');
    // The Caduceus agents divide by zero on some scores of 0, which NegoLog's domains do not have.
    const second = name.startsWith('Caduceus')
      ? await domain('5')
      : randomScenario({ seed: 3, issues: [4, 5, 6], reservedValue: 0.2 });
    const results = [
      await play(first, [agent(name), timeBased()], { nSteps: 100, seed: 1 }),
      await play(second, [timeBased(), agent(name)], { nSteps: 100, seed: 2, hideProposer: true }),
      await play(second, [agent(name), timeBased()], { timeLimit: 0.3, seed: 3 }),
      await play(first, [timeBased(), agent(name)], { pEnd: 0.02, seed: 4 }),
    ];
    for (const { status } of results) expect(['agreement', 'timedOut']).toContain(status);
    expect(results[0].offers.length).toBeGreaterThan(1);
  });

  test('a game is the same after any others in its process', async () => {
    const scenario = await domain('5');
    const playAll = async (names) => {
      stopPrograms();
      const offers = {};
      for (const name of names) {
        offers[name] = (await play(scenario, [agent(name), timeBased()], { nSteps: 80, seed: 5 })).offers;
      }
      return offers;
    };
    // Of each agent's second game in one order and its first in the other.
    expect(await playAll([...REPEATING, ...REPEATING])).toEqual(await playAll(REPEATING.toReversed()));
  });

  test("NegoLog's opponent models can be given to an agent", async () => {
    const modelled = agent('BoulwareAgent:estimators=ClassicFrequencyOpponentModel,BayesianOpponentModel');
    const { status } = await play(await domain('0'), [modelled, timeBased()], { nSteps: 20 });
    expect(status).toBe('agreement');
  });
});
