import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buyer, partiesOf, pricesOf, scripted, seller, wrapped } from '../mechanism/sessions.fixtures.ts';
import { randomOffers } from '../negotiators/index.ts';
import { negotiate } from '../sessions/negotiate.ts';
import { createSession } from '../sessions/session.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { star } from './markets.fixtures.ts';
import { runSessions, runSessionsAsync, stepSessions } from './runners.ts';
import { syncController } from './sync.ts';

describe('runners', () => {
  function stepsUnder(run) {
    const steps = [];
    const sessions = [2, 1, 3].map((nSteps, index) =>
      createSession({
        nSteps,
        parties: partiesOf([1], [8]),
        onEvent: ({ type }) => type === 'stepEnd' && steps.push(index),
      }),
    );
    run(sessions);
    return steps.join('');
  }

  test('step in the order asked for, and give results in the order of the array', () => {
    const orderOf = (options) =>
      stepsUnder((sessions) => expect(runSessions(sessions, options).map(({ step }) => step)).toEqual([2, 1, 3]));
    expect(orderOf()).toBe('012022');
    expect(orderOf({ order: 'sequential' })).toBe('001222');
    expect(orderOf({ order: (running) => running.at(-1) })).toBe('222100');
    const shuffles = Array.from({ length: 40 }, (_, seed) => orderOf({ order: 'shuffled', seed }).slice(0, 3));
    expect([...new Set(shuffles)].sort()).toEqual(['012', '021', '102', '120', '201', '210']);
    expect(stepsUnder((sessions) => stepSessions(sessions.toReversed()))).toBe('210');
  });

  test.each(['roundRobin', 'sequential', (running) => running[0]])(
    'take on sessions that are added under %s',
    (order) => {
      const options = { nSteps: 1, parties: partiesOf([1], [8]) };
      const sessions = [
        createSession({ ...options, onEvent: ({ type }) => type === 'end' && sessions.push(createSession(options)) }),
      ];
      expect(runSessions(sessions, { order }).map(pricesOf)).toEqual([1, 2].map(() => pricesOf(negotiate(options))));
    },
  );

  test('refuse what is not a session, and a pick that is not running', () => {
    const options = { nSteps: 1, parties: partiesOf([1], [8]) };
    expect(() => runSessions([options])).toThrow('sessions[0] must be made by createSession');
    expect(() => runSessions([createSession(options), createSession(options)], { order: () => 0 })).toThrow('the pick');
    expect(runSessions([])).toEqual([]);
  });
});

describe('among partners that answer with promises', () => {
  /** Answers after a random number of microtasks. */
  const slow = (strategy) => ({
    ufun: seller,
    strategy: wrapped(strategy, async (answer, _, { rng }) => {
      for (let ticks = rng.int(20); ticks > 0; ticks--) await null;
      return answer();
    }),
  });
  const market = (controller, seeds, strategy) =>
    seeds.flatMap((seed) =>
      star(controller, [slow(strategy)], { seed, nSteps: 5, partnerOpens: () => seed % 2 === 0 }),
    );
  const anySeeds = fc.array(fc.nat(), { minLength: 1, maxLength: 5 });

  test('batches are full, whoever answers first', async () => {
    await fc.assert(
      fc.asyncProperty(anySeeds, async (seeds) => {
        const missing = new Set();
        const controller = syncController({ ufun: buyer }, ({ active }) => ({
          answer: (batch) => missing.add(active.size - batch.length) && batch.map(() => ({ price: 0 })),
        }));
        const results = await runSessionsAsync(market(controller, seeds, scripted([9])));
        expect([[...missing], results.map(({ offers }) => offers.length)]).toEqual([[0], seeds.map(() => 10)]);
      }),
    );
  });

  test('one deal stays one deal, also if the sessions run with no runner at all', async () => {
    await fc.assert(
      fc.asyncProperty(anySeeds, fc.boolean(), async (seeds, isLoose) => {
        const controller = singleAgreementAspirationController({ ufun: buyer, curve: 'conceder' });
        const sessions = market(controller, seeds, randomOffers({ pAccept: 0.5 }));
        const results = await (isLoose
          ? Promise.all(sessions.map((one) => one.runAsync()))
          : runSessionsAsync(sessions));
        expect(results.filter(({ agreement }) => agreement !== null).length).toBeLessThanOrEqual(1);
      }),
    );
  });

  test('a signal cancels sessions that await an answer and those that wait for them', async () => {
    const abort = new AbortController();
    const silent = wrapped(scripted([9]), () => new Promise(() => setTimeout(() => abort.abort('Enough'))));
    const partners = [slow(scripted([9])), { ufun: seller, strategy: silent }];
    const sessions = star(singleAgreementAspirationController({ ufun: buyer }), partners);
    await expect(runSessionsAsync(sessions, { signal: abort.signal })).rejects.toBe('Enough');
    expect(sessions.map(({ result }) => result.reason)).toEqual(['cancelled', 'cancelled']);
  });
});
