import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import {
  builtInAgents,
  createSupplyChain,
  doNothingAgent,
  equalDistAgent,
  greedyAgent,
  greedySyncAgent,
  niceAgent,
  randDistAgent,
} from '../../index.ts';
import { drawnChain, plainChain, plainConfig, steady } from '../chains.fixtures.ts';
import { nearestSubset } from './distributing.ts';

const quantities = (levels, placed, others) =>
  plainChain({ levels, nDays: 1 }, placed, others)
    .run()
    .contracts.map(({ quantity }) => quantity);

test('the nearest subset is as near, and as large, as the best of all subsets', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 12 }), { maxLength: 7 }),
      fc.integer({ min: -3, max: 20 }),
      (items, target) => {
        const merit = (subset) => subset.length - 100 * Math.abs(sum(subset) - target);
        const subsets = Array.from({ length: 2 ** items.length }, (_, mask) =>
          items.filter((_item, at) => mask & (1 << at)),
        );
        const { gap, chosen } = nearestSubset(items, target);
        const subset = items.filter((_, at) => chosen[at]);
        expect([merit(subset), gap]).toEqual([Math.max(...subsets.map(merit)), Math.abs(sum(subset) - target)]);
      },
    ),
  );
});

test('the distributing agents ask for a fifth more than they need, and accept a subset that matches', () => {
  expect(quantities([3, 1], { B1: equalDistAgent() })).toEqual([2, 2, 2]);
  expect(sum(quantities([3, 1], { B1: randDistAgent() }))).toBe(6);
  expect(quantities([1, 3], { A1: randDistAgent(), B1: steady(2), B2: steady(4), B3: steady(3) }).sort()).toEqual([
    2, 3,
  ]);
});

test('they give no share to a partner that has left', () => {
  const placed = { A1: equalDistAgent(), B1: steady(10) };
  expect(quantities([1, 3], placed, doNothingAgent())).toEqual([5]);
});

test('the greedy agents take their deals off their need', () => {
  expect(sum(quantities([1, 4], { A1: greedyAgent() }))).toBe(5);
  expect(quantities([1, 4], { A1: greedyAgent() }, steady(2, 'end'))).toEqual([2, 2]);
});

test('the synchronous greedy agent accepts the offers that it picked', () => {
  const world = plainChain({ levels: [1, 2] }, { A1: greedySyncAgent(), B1: steady(9, 'end'), B2: steady(4, 'end') });
  const cheap = world.run().contracts;
  expect(cheap.filter(({ buyer }) => buyer === 'B1')).toEqual([]);
  const alone = plainChain({ levels: [1, 2] }, { A1: greedySyncAgent(), B1: steady(4, 'end'), B2: steady(9, 'end') });
  expect(alone.run().contracts.at(-1)).toMatchObject({ buyer: 'B1', quantity: 4 });
});

test('a mountain of stock costs no agent more work than its contracts can carry', () => {
  const config = plainConfig({ game: 'standard', levels: [1, 2], nDays: 1 });
  config.exogenous[0].quantity = 1e12;
  for (const agent of builtInAgents()) {
    expect(createSupplyChain(config, { agents: [steady(5)], placed: { A1: agent } }).run().faults).toEqual([]);
  }
});

test.each(builtInAgents().slice(1))('$name trades in both games without a fault', (agent) => {
  for (const game of ['oneshot', 'standard']) {
    const { faults, contracts } = drawnChain(
      { game, nLevels: 2 },
      { agents: [niceAgent()], placed: { A1: agent, B1: agent } },
    ).run();
    expect(faults).toEqual([]);
    expect(contracts.some(({ seller, buyer }) => seller === 'A1' || buyer === 'B1')).toBe(true);
  }
});
