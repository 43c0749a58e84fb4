import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FullRanking } from './full-ranking.ts';
import { sumTable, UtilityTable } from './utility-table.ts';

function expectRanked(table, utilities) {
  const ranking = new FullRanking(table);
  const expected = Int32Array.from(utilities.keys()).sort((a, b) => Math.sign(utilities[b] - utilities[a]) || a - b);
  expect(expected.findIndex((index, rank) => index !== ranking.indexAt(rank))).toBe(-1);
  for (let probe = 0; probe < 12; probe++) {
    const bound = utilities[(probe * 7919) % utilities.length] * (probe % 3 === 2 ? 0.999 : 1);
    expect(ranking.countAtLeast(bound)).toBe(utilities.filter((utility) => utility >= bound).length);
    expect(ranking.countAbove(bound)).toBe(utilities.filter((utility) => utility > bound).length);
  }
}

test('ranks any doubles as a comparator does', () => {
  const doubles = fc.float64Array({ minLength: 1, maxLength: 300, size: 'max', noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(doubles, (utilities) => expectRanked(new UtilityTable(utilities), utilities)));
});

test('ranks capped sums as a comparator does', () => {
  const list = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(fc.array(list, { minLength: 1, maxLength: 4 }), fc.constantFrom(Infinity, 0.5), (integers, cap) => {
      const lists = integers.map((scores) => Float64Array.from(scores, (score) => score / 10));
      const sums = lists.reduce((partial, scores) => partial.flatMap((sum) => [...scores].map((s) => sum + s)), [0.1]);
      expectRanked(
        sumTable(lists, 0.1, cap),
        sums.map((sum) => Math.min(sum, cap)),
      );
    }),
  );
});

test.each(
  Object.entries({
    uniform: (x) => x,
    tied: (x) => Math.floor(x * 3),
    'tied but for rounding': (x) => Math.floor(x * 3) + 1 + (Math.floor(x * 1000) % 3) * 2 ** -50,
    skewed: (x) => x ** 200,
    'one outlier': (x, at) => (at === 5 ? 1e12 : x),
    'every exponent': (x, at) => (at % 2 ? 1 : -1) * 2 ** (x * 2090 - 1070),
    denormal: (x) => Math.floor(x * 500) * Number.MIN_VALUE,
    'too wide to subtract': (x) => (2 * x - 1) * Number.MAX_VALUE,
  }),
)('ranks 40,000 utilities that are %s', (_, shape) => {
  const rng = createRng(1);
  const utilities = Float64Array.from({ length: 40_000 }, (_, at) => shape(rng.next(), at));
  expectRanked(new UtilityTable(utilities), utilities);
});

test.each(
  Object.entries({
    uniform: (x) => x,
    'lightly tied': (x) => Math.floor(x * 3000) / 10,
    'heavily tied': (x) => Math.floor(x * 4) / 10,
    skewed: (x) => x ** 30,
    'lost in rounding': (x, list) => (list === 3 ? x * 2 ** 42 : x),
  }),
)('ranks sums of scores that are %s, by merging or not', (_, shape) => {
  const rng = createRng(1);
  const lists = [11, 12, 13, 7].map((length, list) => Float64Array.from({ length }, () => shape(rng.next(), list)));
  const sums = lists.reduce(
    (partial, scores) => partial.flatMap((sum) => [...scores].map((score) => sum + score)),
    [0],
  );
  expectRanked(sumTable(lists), sums);
});

test('ranks tables of any width and height, across the ends of batches', () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 700 }), fc.integer({ min: 1, max: 20 }));
  const property = fc.property(sizes, fc.constantFrom(5, 1e9), fc.nat(), (lengths, levels, seed) => {
    const rng = createRng(seed);
    const [rows, columns] = lengths.map((length) => Float64Array.from({ length }, () => rng.int(levels) / levels));
    const sums = [...rows].flatMap((row) => [...columns].map((column) => row + column));
    expectRanked(new UtilityTable(rows, columns), sums);
  });
  fc.assert(property, { numRuns: 60 });
});

test('a large ranking draws evenly from just the ranks in a range', () => {
  const rng = createRng(1);
  const ranking = new FullRanking(new UtilityTable(Float64Array.from({ length: 40_000 }, () => rng.next())));
  const first = fc.oneof(fc.constantFrom(0, 39_990), fc.nat(39_990));
  const property = fc.property(first, fc.integer({ min: 1, max: 10 }), (first, count) => {
    const [low, high] = [ranking.utilityAt(first + count - 1), ranking.utilityAt(first)];
    const hits = Array(count).fill(0);
    for (let draw = 0; draw < 1000 * count; draw++) hits[ranking.draw(low, high, rng) - first]++;
    expect(Object.keys(hits)).toHaveLength(count);
    for (const times of hits) expect(Math.abs(times - 1000)).toBeLessThan(170);
    expect(ranking.draw(high + 1e-14, high + 2e-14, rng)).toBe(-1);
  });
  fc.assert(property);
});
