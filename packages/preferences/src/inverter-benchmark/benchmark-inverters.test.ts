import { manualClock } from '@counteroffer/core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { benchmarkInverters, invert, presortingInverter } from '../index.ts';
import { ufunWith } from '../inverters/inverters.fixtures.ts';

// Weighing takes most of the time, and is tested apart.
beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => vi.unstubAllGlobals());

const rowOf = (factory, options = {}) =>
  benchmarkInverters({ inverters: { mine: factory }, sizes: [1000], queries: 50, ...options })[0];

test('an exact inverter answers everything, in range and without error', () => {
  const row = rowOf(presortingInverter, { width: 0.2 });
  expect(row).toMatchObject({ problem: 'random 1e3', outcomes: '1,000', inverter: 'mine', error: null, queries: 50 });
  expect(row).toMatchObject({ answered: 1, inRange: 1, meanError: 0, maxError: 0 });
  expect(row.diversity).toBeGreaterThan(0.5);
});

describe('on the utilities 0 to 100, with ranges 10 wide', () => {
  const ufun = ufunWith([...Array(101).keys()]);
  const options = { scenarios: [{ name: 's', profiles: [{ name: 'p', ufun }] }], sizes: [], width: 0.1, queries: 400 };
  const above = ([low], by = 0) => ({ x: `u${Math.ceil(low) + by}` });

  test('an answer that is always 3 too high has an error of 0.03, and no diversity', () => {
    const row = rowOf(() => ({ oneIn: (range) => above(range), worstIn: (range) => above(range, 3) }), options);
    expect(row).toMatchObject({ problem: 's/p', inRange: 1, maxError: 0.03, diversity: 0 });
    expect(row.meanError).toBeCloseTo(0.03, 12);
  });

  test('silence in the upper half halves the share answered', () => {
    const row = rowOf(() => ({ oneIn: (range) => (range[0] < 45 ? above(range) : undefined) }), options);
    expect(row.answered).toBeCloseTo(0.5, 1);
    expect(row).toMatchObject({ inRange: 1, meanError: null, worstInSeconds: null });
  });

  test('answers outside the range or the space are not in range', () => {
    expect(rowOf(() => ({ oneIn: () => ({ x: 'u0' }) }), options)).toMatchObject({ answered: 0, inRange: 0 });
    expect(rowOf(() => ({ oneIn: () => ({ y: 1 }) }), options)).toMatchObject({ inRange: 0, diversity: null });
  });

  test('times come from the clock, and a slow inverter is asked less', () => {
    const clock = manualClock();
    const slow = () => {
      clock.advance(2);
      const oneIn = (range) => {
        clock.advance(0.125);
        return above(range);
      };
      return { oneIn };
    };
    expect(rowOf(slow, { ...options, clock })).toMatchObject({ setupSeconds: 2, querySeconds: 0.125, queries: 4 });
  });
});

test('empty ranges do not count against an inverter', () => {
  expect(rowOf(presortingInverter, { sizes: [20], width: 0.02 }).answered).toBe(1);
});

test('there is no error figure where no exact answer can be had', () => {
  expect(rowOf(invert, { sizes: [1e30], queries: 5 })).toMatchObject({ answered: 1, inRange: 1, meanError: null });
});

test('a factory gains nothing from the cache of invert', () => {
  const built = [];
  rowOf((ufun) => built[built.push(invert(ufun)) - 1]);
  expect(built.length).toBeGreaterThan(1);
  expect(new Set(built).size).toBe(built.length);
});

test('a failure is reported in its row, and the rest go on', () => {
  const progress = [];
  const rows = benchmarkInverters({
    inverters: { presorting: presortingInverter, late: async () => ({}) },
    sizes: [1e20, 300],
    queries: 5,
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
  });
  const promise = expect.stringContaining('returned a promise');
  expect(rows.map(({ error }) => error)).toEqual([expect.stringContaining('limit'), promise, null, promise]);
  expect(rows[2].outcomes).toBe('300');
  expect(progress).toEqual(['0/4', '1/4', '2/4', '3/4']);
});

test.each([
  [{ inverters: [presortingInverter] }, 'an object of factories'],
  [{ inverters: { mine: 3 } }, 'inverter "mine" must be a function'],
  [{ sizes: [1] }, 'at least 2'],
  [{ sizes: [] }, 'needs a scenario or a size'],
  [{ scenarios: [{}] }, 'profiles'],
  [{ widht: 0.1 }, 'no option "widht"'],
])('refuses %j', (options, cause) => {
  expect(() => benchmarkInverters(options)).toThrow(cause);
});

test('a seed gives the draws that it gave in release 1.0.0', () => {
  const row = rowOf(presortingInverter, { queries: 10, clock: manualClock() });
  expect(row.diversity).toBeCloseTo(0.6385185185, 9);
});
