import { defineStrategy, parseStrategy, timeBased, tough } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play, scenarios, seated } from './centres.fixtures.ts';
import { centreOf, dinnersScenario, jobHuntScenario, negotiateWithEdges, negotiateWithEdgesAsync } from './index.ts';

const rational = fc
  .constantFrom('boulware', 'conceder', 'micro', 'dealmaker', 'timeBased:stochastic=true')
  .map(parseStrategy);
const conceder = timeBased({ curve: 'conceder' });
const jobs = jobHuntScenario({ nEdges: 3 });
const watching = (seen) => ({ name: 'watcher', create: (context) => seen.push(context) && conceder.create(context) });
const broken = defineStrategy('broken', () => ({ propose: () => ({ days: 99 }), respond: () => 'reject' }));

test("with rational strategies, the centre's utility never falls", () => {
  fc.assert(
    fc.property(scenarios(), rational, rational, (scenario, centre, edge) => {
      const { deals, utilities, sessions } = play(scenario, centre, edge);
      const { ufun } = scenario.centre;
      for (const [at, session] of sessions.entries()) {
        const [before, after] = [at, at + 1].map((count) => ufun.evaluate(deals.slice(0, count)));
        expect(after).toBeGreaterThanOrEqual(before - 1e-12);
        expect(session.utilities[0]).toBeCloseTo(after, 12);
      }
      expect(utilities).toEqual([ufun.evaluate(deals), ...scenario.edges.map((it, at) => it.ufun.evaluate(deals[at]))]);
    }),
  );
});

test('a seed fixes the result under either driver, the centre opens, and sessions keep their limit', async () => {
  await fc.assert(
    fc.asyncProperty(
      scenarios(),
      rational,
      fc.nat(),
      fc.integer({ min: 1, max: 12 }),
      async (scenario, strategy, seed, nSteps) => {
        const options = { seed, nSteps, ...seated(scenario, strategy, strategy) };
        const result = negotiateWithEdges(options);
        expect(await negotiateWithEdgesAsync(options)).toEqual(result);
        for (const { step, offers } of result.sessions)
          expect([step <= nSteps, offers[0]?.party ?? 0]).toEqual([true, 0]);
      },
    ),
    { numRuns: 30 },
  );
});

test('only the centre learns of its ufun, its deals and the edge, and each session draws anew', () => {
  const [centres, edges] = [[], []];
  const { deals } = play(jobs, watching(centres), watching(edges));
  const views = centres.map(centreOf);
  expect(views).toMatchObject([0, 1, 2].map((edge) => ({ ufun: jobs.centre.ufun, edge, deals: deals.slice(0, edge) })));
  expect(views[2].memory).toBe(views[0].memory);
  expect(edges.map(centreOf)).toEqual([undefined, undefined, undefined]);
  const rest = edges.map(({ ufun, rng, ...told }) => told);
  expect(rest).toEqual([rest[0], rest[0], rest[0]]);
  for (const { partnerUfun, partyUfuns } of [...centres, ...edges]) expect(partnerUfun ?? partyUfuns).toBeUndefined();
  expect(new Set(edges.map(({ rng }) => rng.next())).size).toBe(3);
  expect(() => play(jobs, conceder, conceder, { showUfuns: true })).toThrow('no option "showUfuns"');
});

test('a fault ends its own session, and names its party', () => {
  const { deals, faults, sessions } = play(jobs, conceder, [broken, conceder, conceder], { onFault: 'end' });
  expect([deals[0], sessions[0].status, sessions[1].status]).toEqual([null, 'error', 'agreement']);
  expect(faults).toMatchObject([{ party: 1, edge: 0, message: expect.stringContaining('"employer1"') }]);
  const once = {
    name: 'once',
    create: (context) => (centreOf(context).edge === 1 ? broken : conceder).create(context),
  };
  expect(play(jobs, once, conceder, { onFault: 'end' })).toMatchObject({
    faults: [{ party: 0, edge: 1 }],
    sessions: { length: 3 },
  });
  expect(() => play(jobs, conceder, broken)).toThrow(expect.objectContaining({ code: 'negotiator-fault' }));
});

test('a session has 100 steps and ends at no response, unless told otherwise', () => {
  const silent = defineStrategy('silent', () => ({ propose: () => null, respond: () => 'reject' }));
  const [first, second] = negotiateWithEdges(seated(jobs, tough(), [tough(), silent, silent])).sessions;
  expect([first.step, second.reason]).toEqual([100, 'noResponse']);
});

test('promises are awaited, events name their edge, and a signal stops the rest', async () => {
  const slow = defineStrategy('slow', () => ({ propose: async () => null, respond: async () => 'accept' }));
  const [stop, ended] = [new AbortController(), []];
  const onEvent = ({ type }, edge) => type === 'end' && ended.push(edge) === 2 && stop.abort(new Error('enough'));
  const options = seated(dinnersScenario(), conceder, slow);
  expect((await negotiateWithEdgesAsync(options)).deals[0]).not.toBeNull();
  await expect(negotiateWithEdgesAsync({ ...options, onEvent, signal: stop.signal })).rejects.toThrow('enough');
  expect(ended.slice(0, 2)).toEqual([0, 1]);
});

test('a slip in the last edge is found before any session', () => {
  const seen = [];
  const { centre, edges } = seated(jobs, watching(seen), conceder);
  const withLast = (last) => () => negotiateWithEdges({ centre, edges: [...edges.slice(0, 2), ...last] });
  expect(withLast([])).toThrow('The number of edges must be 3');
  expect(withLast([{ ...edges[2], strategy: tough }])).toThrow('edges[2].strategy');
  expect(withLast([{ ...edges[2], steps: 3 }])).toThrow('edges[2] has no option "steps"');
  expect(withLast([{ ...edges[2], ufun: dinnersScenario().edges[0].ufun }])).toThrow('another outcome space');
  expect(seen).toEqual([]);
});
