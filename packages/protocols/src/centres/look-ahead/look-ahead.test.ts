import { createRng } from '@counteroffer/core';
import { integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { linearAdditive, randomUfunPair } from '@counteroffer/preferences';
import { timeBased } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GENERATORS, play, scenarios } from '../centres.fixtures.ts';
import { centreUfun, lookAhead, targetQuantityScenario } from '../index.ts';
import { Forecast } from './forecast.ts';

const [boulware, conceder] = [timeBased(), timeBased({ curve: 'conceder' })];
const planner = lookAhead({ strategy: boulware });

/** Goes through every list of deals, and every pair of outcomes that a session could offer. */
function expectedSlowly(ufun, deals) {
  if (deals.length === ufun.spaces.length) return ufun.evaluate(deals);
  const [without, ...worths] = [null, ...ufun.spaces[deals.length]].map((deal) =>
    expectedSlowly(ufun, [...deals, deal]),
  );
  const bests = worths.flatMap((first) => worths.map((second) => Math.max(without, first, second)));
  return bests.reduce((sum, best) => sum + best) / bests.length;
}

test('a complete forecast is that of a search through all deals, in later sessions too', () => {
  fc.assert(
    fc.property(scenarios(undefined, 3), fc.nat(), ({ centre: { ufun } }, seed) => {
      const rng = createRng(seed);
      const forecast = new Forecast(ufun, [], { choices: 2, budget: 1e5, rng });
      expect(forecast.isComplete).toBe(true);
      const deals = ufun.spaces.map((space) => (rng.next() < 0.3 ? null : space.random(rng)));
      for (const [edge, deal] of deals.entries()) {
        expect(forecast.after(deals.slice(0, edge))(deal)).toBeCloseTo(
          expectedSlowly(ufun, deals.slice(0, edge + 1)),
          9,
        );
      }
    }),
    { numRuns: 40 },
  );
});

test('a forecast on a small budget says so, and stays near the complete one', () => {
  const { ufun } = GENERATORS.max({ seed: 1, nEdges: 6 }).centre;
  const [rough, full] = [1, 1e6].map((budget) => new Forecast(ufun, [], { choices: 2, budget, rng: createRng(0) }));
  expect([rough.isComplete, full.isComplete]).toEqual([false, true]);
  for (const deal of ufun.spaces[0]) expect(rough.after([])(deal)).toBeCloseTo(full.after([])(deal), 1.5);
});

test('it leaves room for the later edges, where a greedy centre fills up on the first', () => {
  const space = outcomeSpace({ x: integer(3, 4) });
  const ufun = centreUfun({ kind: 'targetQuantity', spaces: [space, space], utilities: { 4: 0.5, 6: 1 } });
  const edge = { ufun: linearAdditive(space, { values: { x: () => 1 }, reservedValue: 0 }) };
  const scenario = { centre: { ufun }, edges: [edge, edge] };
  expect(play(scenario, boulware, conceder).deals).toEqual([{ x: 4 }, null]);
  expect(play(scenario, planner, conceder).deals).toEqual([{ x: 3 }, { x: 3 }]);
});

test.each([
  ['targetQuantity', 0.05],
  ['dinners', 0.03],
  ['function', 0.01],
])('on %s scenarios it beats the greedy use of side ufuns by %f', (kind, margin) => {
  const gains = Array.from({ length: 40 }, (_, seed) => {
    const scenario = GENERATORS[kind]({ seed, nEdges: 4 });
    const [ahead, greedy] = [planner, boulware].map(
      (it) => play(scenario, it, seed % 2 ? boulware : conceder).utilities[0],
    );
    return ahead - greedy;
  });
  expect(gains.reduce((sum, gain) => sum + gain) / gains.length).toBeGreaterThan(margin);
});

test.each([
  ['keeps a reserved value that no deals can match', 0, 2, 2],
  ['gives up its reserved value for what later edges will add', 0, 0.6, 1],
  ['makes each deal that it needs', -Infinity, 0, 1],
])('with a mean, it %s', (_, sideReserved, reservedValue, utility) => {
  const space = outcomeSpace({ x: integer(9, 10) });
  const own = linearAdditive(space, { values: { x: (x) => x / 10 }, reservedValue: sideReserved });
  const ufun = centreUfun({ kind: 'linear', ufuns: [own, own, own], reservedValue });
  const scenario = { centre: { ufun }, edges: ufun.spaces.map(() => ({ ufun: own })) };
  expect(play(scenario, planner, conceder).utilities[0]).toBeCloseTo(utility, 9);
});

test('with full doubt, it makes the deals of the greedy centre', () => {
  const scenario = targetQuantityScenario({ seed: 2, target: 12 });
  const [doubter, hoper, greedy] = [lookAhead({ strategy: boulware, doubt: 1 }), planner, boulware].map(
    (it) => play(scenario, it, conceder).deals,
  );
  expect(doubter).toEqual(greedy);
  expect(hoper).not.toEqual(greedy);
});

test('as an edge, it is the strategy inside it', () => {
  const scenario = targetQuantityScenario();
  expect(play(scenario, conceder, planner)).toEqual(play(scenario, conceder, boulware));
});

test('it reaches a total that takes most of 100 edges', () => {
  const scenario = targetQuantityScenario({ nEdges: 100, target: 250 });
  expect(play(scenario, planner, conceder).utilities[0]).toBe(1);
});

test.each(['max', 'linear'])('it plays a %s centre on 10^8 outcomes', (kind) => {
  const space = outcomeSpace(repeatIssue(integer(0, 9), 8));
  const pairs = [1, 2, 3].map((seed) => randomUfunPair(space, { seed }));
  const ufun = centreUfun({ kind, ufuns: pairs.map(([own]) => own) });
  const { utilities } = play(
    { centre: { ufun }, edges: pairs.map(([, other]) => ({ ufun: other })) },
    planner,
    conceder,
  );
  expect(utilities[0]).toBeGreaterThan(0.9);
});

test('bad options are refused', () => {
  expect(() => lookAhead({ choices: 0 })).toThrow('choices');
  expect(() => lookAhead({ strategy: timeBased })).toThrow('must be a strategy');
});
