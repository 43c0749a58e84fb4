import { createRng } from '@counteroffer/core';
import { categorical, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarios } from '../centres.fixtures.ts';
import { centreUfun } from './centre-ufun.ts';

const space = outcomeSpace({ x: integer(1, 3) });
const spaces = [space, space];
const tenths = (reservedValue) => linearAdditive(space, { values: { x: (x) => x / 10 }, reservedValue });

function byDefinition({ kind, ufuns, weights, utilities, days, utility, reservedValue = 0 }, deals) {
  if (deals.every((deal) => deal === null)) return reservedValue;
  if (kind === 'function') return utility(deals);
  const values = ufuns?.map((ufun, edge) => ufun.evaluate(deals[edge]));
  const sum = (numbers) => numbers.reduce((a, b) => a + b);
  if (kind === 'max') return Math.max(...values);
  if (kind === 'linear') return sum(values.map((value, edge) => value * weights[edge])) / sum(weights);
  if (kind === 'targetQuantity') return utilities[sum(deals.map((deal) => deal?.quantity ?? 0))] ?? reservedValue;
  return utilities[days.map((day) => deals.filter((deal) => deal?.day === day).length).join(' ')] ?? reservedValue;
}

test('utilities, side ufuns and their reserved values are as defined', () => {
  fc.assert(
    fc.property(scenarios(), fc.nat(), ({ centre: { ufun } }, seed) => {
      const rng = createRng(seed);
      const deals = ufun.spaces.map((it) => (rng.next() < 0.3 ? null : it.random(rng)));
      const upTo = (edge, last) =>
        byDefinition(
          ufun.definition,
          deals.map((deal, at) => (at < edge ? deal : at === edge ? last : null)),
        );
      expect(ufun.evaluate(deals)).toBeCloseTo(byDefinition(ufun.definition, deals), 12);
      for (const edge of deals.keys()) {
        const side = ufun.sideUfun(deals.slice(0, edge));
        for (const deal of [null, ...side.space]) expect(side.evaluate(deal)).toBeCloseTo(upTo(edge, deal), 12);
      }
    }),
  );
});

test('a mean needs each edge that has no reserved value, unless its weight is 0', () => {
  const ufuns = [tenths(0), tenths()];
  const needy = centreUfun({ kind: 'linear', ufuns, reservedValue: 0.01 });
  expect([needy.evaluate([{ x: 2 }, null]), needy.evaluate([null, { x: 2 }])]).toEqual([0.01, 0.1]);
  expect(needy.sideUfun([]).evaluate({ x: 3 })).toBe(0.01);
  expect(centreUfun({ kind: 'linear', ufuns, weights: [1, 0] }).evaluate([{ x: 2 }, null])).toBe(0.2);
});

test('the side ufun of a mean stays additive, so that it inverts on any space', () => {
  expect(centreUfun({ kind: 'linear', ufuns: [tenths(0), tenths(0)] }).sideUfun([{ x: 1 }]).kind).toBe(
    'linearAdditive',
  );
});

test('a table counts the issue that is named, has a default, and is copied', () => {
  const two = outcomeSpace({ price: integer(1, 9), quantity: categorical(['1', '2']) });
  const utilities = { 3: 1 };
  const ufun = centreUfun({ kind: 'targetQuantity', spaces: [two, two], issue: 'quantity', utilities, default: -1 });
  utilities[3] = 5;
  const deals = [
    { price: 9, quantity: '1' },
    { price: 9, quantity: '2' },
  ];
  expect([ufun.evaluate(deals), ufun.evaluate(deals.slice(1)), ufun.evaluate([])]).toEqual([1, -1, 0]);
  expect(ufun.definition.utilities).toEqual({ 3: 1 });
});

test.each([
  [{ kind: 'mean' }, 'kind must be one of'],
  [{ kind: 'max', ufuns: [] }, 'one for each edge'],
  [{ kind: 'max', ufuns: Array(101).fill(tenths()) }, 'the limit is 100'],
  [{ kind: 'max', ufuns: [tenths()], weights: [1] }, 'no option "weights"'],
  [{ kind: 'max', ufuns: [expDiscounted(tenths(), { discount: 0.9 })] }, 'has a discount'],
  [{ kind: 'linear', ufuns: [tenths()], weights: [0] }, 'sum of the weights'],
  [{ kind: 'linear', ufuns: [tenths()], weights: [1, 1] }, 'a list of 1'],
  [{ kind: 'targetQuantity', spaces, utilities: { '1.5': 1 } }, 'a whole number'],
  [{ kind: 'targetQuantity', spaces, utilities: { 1: Number.NaN } }, 'the utility of "1"'],
  [{ kind: 'targetQuantity', spaces: [outcomeSpace({ x: continuous(0, 1) })], utilities: {} }, 'is continuous'],
  [{ kind: 'targetQuantity', spaces: [outcomeSpace({ x: categorical(['1', 'many']) })], utilities: {} }, '"many"'],
  [{ kind: 'dinners', spaces, days: [1, 2], utilities: {} }, 'value 3, which is not one of the days'],
  [{ kind: 'dinners', spaces, days: [1, 2, 3], utilities: { '1 0': 1 } }, 'each of the 3 days'],
])('options %# are refused', (options, message) => {
  expect(() => centreUfun(options)).toThrow(message);
});

test('deals that do not fit, and a function that gives no number, are errors', () => {
  const ufun = centreUfun({ kind: 'function', spaces, utility: () => undefined });
  expect(() => ufun.evaluate([null, null, null])).toThrow('at most 2');
  expect(() => ufun.sideUfun([null, null])).toThrow('at most 1');
  expect(() => ufun.evaluate([{ x: 7 }])).toThrow(expect.objectContaining({ code: 'invalid-outcome' }));
  expect(() => ufun.evaluate([{ x: 1 }])).toThrow('must give a finite number');
});
