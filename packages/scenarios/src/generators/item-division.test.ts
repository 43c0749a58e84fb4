import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemDivisionScenario, scenarioToData } from '../browser.ts';
import { sum } from './generators.fixtures.ts';
import { drawValues } from './item-values.ts';

const sizes = fc.tuple(fc.integer({ min: 2, max: 30 }), fc.nat(30), fc.nat(40), fc.integer());
const options = sizes.map(([kinds, more, spare, seed]) => ({
  seed,
  kinds,
  items: kinds + more,
  total: kinds + more + spare,
}));
const valuesOf = (scenario) => scenarioToData(scenario).profiles.map(({ weights }) => Object.values(weights));
const countsOf = ({ space }) => space.issues.map(({ max }) => max);

test('values are whole and total the same; every kind is valued by someone, and some kind by both', () => {
  fc.assert(
    fc.property(options, (given) => {
      const scenario = itemDivisionScenario(given);
      const counts = countsOf(scenario);
      const [first, second] = valuesOf(scenario);
      expect([counts.length, sum(counts), Math.min(...counts) > 0]).toEqual([given.kinds, given.items, true]);
      for (const values of [first, second]) {
        expect(values.every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
        expect(sum(values.map((value, kind) => value * counts[kind]))).toBe(given.total);
      }
      expect(first.every((value, kind) => value + second[kind] > 0)).toBe(true);
      expect(first.some((value, kind) => value * second[kind] > 0)).toBe(true);
    }),
  );
});

test('the first party gets what the outcome says, and the second the rest', () => {
  const scenario = itemDivisionScenario({ seed: 3, reservedValue: 2 });
  const [counts, [first, second]] = [countsOf(scenario), valuesOf(scenario)];
  for (const outcome of scenario.space) {
    const taken = [outcome.books, outcome.hats, outcome.balls];
    expect(scenario.profiles.map(({ ufun }) => ufun.evaluate(outcome))).toEqual([
      sum(taken.map((count, kind) => count * first[kind])),
      sum(taken.map((count, kind) => (counts[kind] - count) * second[kind])),
    ]);
  }
  expect(scenario.profiles.map(({ ufun }) => ufun.evaluate(null))).toEqual([2, 2]);
});

test('by default 5 to 7 items are worth 10, and neither seat values more kinds', () => {
  const all = Array.from({ length: 500 }, (_, seed) => itemDivisionScenario({ seed }));
  expect(new Set(all.map((it) => sum(countsOf(it))))).toEqual(new Set([5, 6, 7]));
  expect(new Set(all.map(({ profiles }) => profiles[1].ufun.evaluate({ books: 0, hats: 0, balls: 0 })))).toEqual(
    new Set([10]),
  );
  const valued = (party) => sum(all.map((it) => valuesOf(it)[party].filter(Boolean).length)) / all.length;
  expect(Math.abs(valued(0) - valued(1))).toBeLessThan(0.12);
});

test.each([[[1, 2, 3]], [[4, 1]], [[3, 3]], [[2, 2, 2]]])(
  'draws each list of values for %j equally often',
  (counts) => {
    const every = counts
      .reduce((lists) => lists.flatMap((list) => Array.from({ length: 11 }, (_, value) => [...list, value])), [[]])
      .filter((values) => sum(values.map((value, kind) => value * counts[kind])) === 10);
    const rng = createRng(1);
    if (every.length === 0) return expect(drawValues(counts, 10, rng)).toBeUndefined();
    const drawn = Array.from({ length: 200 * every.length }, () => String(drawValues(counts, 10, rng)));
    expect(new Set(drawn)).toEqual(new Set(every.map(String)));
    for (const values of every)
      expect(Math.abs(drawn.filter((it) => it === `${values}`).length - 200)).toBeLessThan(55);
  },
);

test.each([
  { kinds: 100, items: 1000, total: 10_000 },
  { kinds: 100, items: 100, total: 100 },
  { kinds: 2, items: 1000, total: 1009 },
  { kinds: 40 },
])('finds values at the limits: %j', (given) => {
  expect(countsOf(itemDivisionScenario(given))).toHaveLength(given.kinds);
});

test.each([
  [{ kinds: 1 }, 'kinds must be an integer that is at least 2'],
  [{ kinds: 4, items: 3 }, 'items must be an integer that is at least 4'],
  [{ total: 6 }, 'total, for up to 7 items, must be an integer that is at least 7'],
  [{ reservedValue: 'low' }, 'reservedValue must be'],
])('refuses %j', (given, message) => {
  expect(() => itemDivisionScenario(given)).toThrow(message);
});
