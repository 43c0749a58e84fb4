import { manualClock } from '@counteroffer/core';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { benchmarkInverters, invert, inverterBreakEvens, inverterSpreads } from '../index.ts';

beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => vi.unstubAllGlobals());

/** In these units every sum is exact. */
const TICK = 2 ** -20;

/** Rows of inverters that each take `setUp` ticks to build, and `ticksOf(n, range)` for their nth `oneIn`. */
function rowsOf(plans, options = {}) {
  const clock = manualClock();
  const factoryOf =
    ([setUp, ticksOf]) =>
    () => {
      let asked = 0;
      clock.advance(setUp * TICK);
      return { oneIn: (range) => clock.advance(ticksOf(++asked, range) * TICK) };
    };
  const inverters = Object.fromEntries(Object.entries(plans).map(([name, plan]) => [name, factoryOf(plan)]));
  return benchmarkInverters({ inverters, sizes: [100], clock, ...options });
}

test('the first and the hundredth answer are timed from the call of the factory', () => {
  const [row] = rowsOf({ plain: [5000, () => 2] });
  expect(row).toMatchObject({ setupSeconds: 5000 * TICK, querySeconds: 2 * TICK, lateSeconds: 0 });
  expect(row).toMatchObject({ firstAnswerSeconds: 5002 * TICK, hundredthAnswerSeconds: 5200 * TICK });
});

test('there is no hundredth answer past the time limit, and no first one to a query that is not offered', () => {
  expect(rowsOf({ slow: [0, () => 2 ** 15] })[0]).toMatchObject({
    firstAnswerSeconds: 2 ** -5,
    hundredthAnswerSeconds: null,
  });
  expect(rowsOf({ plain: [9, () => 1] }, { timedQuery: 'worstIn' })[0]).toMatchObject({
    setupSeconds: 9 * TICK,
    firstAnswerSeconds: null,
    costs: [],
  });
});

test('the hundred ranges are all new, however few the queries', () => {
  const ranges = new Set();
  rowsOf({ noting: [0, (_, [low]) => ranges.add(low) && 1] }, { queries: 5 });
  expect(ranges.size).toBe(100);
});

test.each([30, 150, 250, 700])('an inverter that sorts at question %d is charged for it', (when) => {
  const [row] = rowsOf({ lazy: [100, (n) => (n < when ? 20 : n === when ? 60_000 : 1)] });
  expect(row).toMatchObject({ querySeconds: TICK, firstAnswerSeconds: 120 * TICK });
  expect(row.hundredthAnswerSeconds > 60_000 * TICK).toBe(when < 100);
  const truth = 100 + 20 * (when - 1) + 60_000 + (10_000 - when);
  expect(row.costs.at(-1).queries).toBe(10_000);
  expect(row.costs.at(-1).seconds / TICK).toBeCloseTo(truth, -2);
  expect(row.setupSeconds / TICK + 10_000).toBeCloseTo(truth, -2);
  expect(row.setupSeconds - row.lateSeconds).toBe(100 * TICK);
});

test('a pause that does not repeat is not taken for set-up', () => {
  let calls = 0;
  expect(rowsOf({ unlucky: [100, () => (++calls === 500 ? 20_000 : 1)] })[0]).toMatchObject({
    setupSeconds: 100 * TICK,
    querySeconds: TICK,
  });
});

describe('break-evens', () => {
  test('are where the set-up has paid off', () => {
    const rows = rowsOf({ eager: [9000, () => 1], plain: [0, () => 10], worse: [9500, () => 20] });
    expect(inverterBreakEvens(rows).map(({ cheaper, dearer, queries }) => [cheaper, dearer, queries])).toEqual([
      ['eager', 'plain', 1000],
      ['eager', 'worse', 1],
      ['plain', 'worse', 1],
    ]);
  });

  test('agree with adding up question by question', () => {
    const plan = fc.tuple(fc.nat(300), ...Array(3).fill(fc.integer({ min: 1, max: 9 })));
    const total = ([setUp, a, b, c], n) =>
      setUp + a * Math.min(n, 8) + b * Math.min(Math.max(n - 8, 0), 32) + c * Math.max(n - 40, 0);
    const property = fc.property(plan, plan, (...plans) => {
      const rows = plans.map((it, at) => ({
        problem: 'p',
        inverter: String(at),
        querySeconds: it[3],
        costs: [1, 8, 40].map((queries) => ({ queries, seconds: total(it, queries) })),
      }));
      const [{ cheaper, dearer, queries }] = inverterBreakEvens(rows);
      const isBehind = Array.from(
        { length: 1000 },
        (_, n) => n > 0 && total(plans[cheaper], n) > total(plans[dearer], n),
      );
      expect(queries).toBe(Math.max(1, isBehind.lastIndexOf(true) + 1));
    });
    fc.assert(property);
  });

  test('pair only inverters that were measured on the same problem and seed', () => {
    const inverters = { a: invert, b: invert, broken: () => null };
    const rows = benchmarkInverters({ inverters, sizes: [10, 10], seeds: [4, 5], queries: 2 });
    expect(inverterBreakEvens(rows).map(({ seed }) => seed)).toEqual([4, 5, 4, 5]);
    expect(inverterSpreads(rows).map(({ rows }) => rows.length)).toEqual([2, 2, 2, 2, 2, 2]);
  });
});

test('a spread has the least, the middle and the greatest of each figure that was measured', () => {
  const rows = [3, null, 1, 8].map((bytes, seed) => ({
    problem: 'p',
    inverter: 'i',
    seed,
    issues: 2,
    bytes,
    diversity: null,
  }));
  expect(inverterSpreads(rows)).toEqual([
    { problem: 'p', inverter: 'i', rows, figures: { bytes: { min: 1, median: 3, max: 8 } } },
  ]);
  for (const summarize of [inverterSpreads, inverterBreakEvens])
    expect(() => summarize([{}])).toThrow("a benchmark's rows");
});

test('a sort that either of two queries may bring about is charged once', () => {
  const clock = manualClock();
  const lazy = (earns) => () => {
    let credit = 0;
    const asking = (worth) => () => {
      const isSorting = credit < earns && credit + worth >= earns;
      credit += worth;
      clock.advance((isSorting ? 60_000 : 1) * TICK);
    };
    return { oneIn: asking(1), worstIn: asking(50) };
  };
  const rows = benchmarkInverters({ inverters: { a: lazy(50), b: lazy(150) }, sizes: [100], clock });
  expect(rows.map(({ setupSeconds }) => Math.round(setupSeconds / TICK / 100))).toEqual([600, 600]);
});
