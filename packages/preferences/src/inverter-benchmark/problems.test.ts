import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { benchmarkInverters, invert, presortingInverter, withInverter } from '../index.ts';
import { ufunWith } from '../inverters/inverters.fixtures.ts';

beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => vi.unstubAllGlobals());

const rowsOf = (mine, options) => benchmarkInverters({ inverters: { mine }, queries: 30, ...options });
const only = (ufun) => ({ scenarios: [{ name: 's', profiles: [{ name: 'p', ufun }] }] });

test('each kind is made at each size, and run with each placement and seed', () => {
  const options = {
    sizes: [20],
    issues: [2],
    kinds: ['linearAdditive', 'hyperRectangles'],
    placements: ['even', 'outcomes'],
  };
  const rows = rowsOf(presortingInverter, { ...options, seeds: [1, 'b'], queries: 2 });
  expect(rows).toHaveLength(16);
  expect(rows[1]).toMatchObject({ problem: 'random 2e1', seed: 'b', kind: 'linearAdditive', placement: 'even' });
  expect(rows[14]).toMatchObject({
    problem: 'rectangles 1e2, ranges at outcomes',
    seed: 1,
    issues: 2,
    kind: 'hyperRectangles',
  });
  expect(rows.flatMap(({ mistakes }) => mistakes)).toEqual([]);
});

test('a seed among several gives what it gives alone', () => {
  const guessing = (ufun) => ({ oneIn: (_, { rng }) => ufun.space.random(rng) });
  const shares = (options) =>
    rowsOf(guessing, { sizes: [100], width: 0.3, queries: 200, ...options }).map((row) => row.answered);
  const [first, second] = shares({ seeds: [1, 2] });
  expect([first, second]).toEqual([...shares({ seed: 1 }), ...shares({ seed: 2 })]);
  expect(first).not.toBe(second);
});

test.each([0, 0.01, 1])('ranges %d wide at outcomes each hold one, and follow their density', (width) => {
  const utilities = [0, 100, ...Array.from({ length: 38 }, (_, at) => 70 + at / 100)];
  const ranges = [];
  const [row] = rowsOf(() => ({ oneIn: (range) => void ranges.push(range) }), {
    ...only(ufunWith(utilities)),
    placements: ['outcomes'],
    width,
  });
  expect(row.mistakes).toEqual([{ query: 'oneIn', kind: 'missed', count: 30, asked: 30 }]);
  for (const [low, high] of ranges) {
    expect(utilities.some((utility) => utility >= low && utility <= high)).toBe(true);
    expect([low >= 0, high <= 100, high - low]).toEqual([true, true, expect.closeTo(100 * width)]);
  }
  expect(ranges.filter(([low, high]) => low < 71 && high > 69).length / ranges.length).toBeGreaterThan(0.8);
});

test("an inverter that is attached to a scenario's ufun does not stand in for invert", () => {
  const attached = withInverter(ufunWith([0, 1, 2]), () => ({ oneIn: () => null }));
  expect(rowsOf(invert, { ...only(attached), width: 0.6 })[0].answered).toBe(1);
});

describe('allIn', () => {
  const changing = (change) => (ufun) => {
    const exact = presortingInverter(ufun);
    return { oneIn: (range) => exact.oneIn(range), allIn: (range) => change(exact.allIn(range), exact) };
  };
  const rowOf = (change, options) => rowsOf(changing(change), { sizes: [1000], width: 0.2, ...options })[0];

  test('is asked for few outcomes at a time, in any order, among ties too', () => {
    const lengths = [];
    const reversed = (all) => lengths.push(all.length) && all.toReversed();
    expect(rowOf(reversed)).toMatchObject({ answered: 1, mistakes: [], allInSeconds: expect.any(Number) });
    const tied = ufunWith(Array.from({ length: 200 }, (_, at) => at % 10));
    expect(rowOf(reversed, { ...only(tied), sizes: [] }).mistakes).toEqual([]);
    expect(Math.max(...lengths)).toBe(32);
  });

  test.each([
    ['lacks an outcome', 'missed', (all) => all.slice(1)],
    ['is null', 'missed', () => null],
    ['has one too many', 'outOfRange', (all, exact) => [...all, exact.best()]],
    ['has one twice', 'invalid', (all) => [...all, { ...all[0] }]],
    ['has a hole', 'invalid', (all) => all.concat(Array(1))],
    ['is one outcome', 'invalid', (all) => all[0]],
  ])('that %s is shown up', (_, kind, change) => {
    expect(rowOf(change)).toMatchObject({ answered: 1, mistakes: [{ query: 'allIn', kind, count: 30, asked: 30 }] });
  });

  test('is not asked where nobody can list the outcomes', () => {
    const allIn = vi.fn();
    expect(rowsOf(() => ({ oneIn: () => null, allIn }), { issues: [8] })[0].allInSeconds).toBe(null);
    expect(allIn).not.toHaveBeenCalled();
  });
});

test.each([
  [{ issues: [1001] }, 'a number of issues must be'],
  [{ issues: 3 }, 'issues must be an array'],
  [{ kinds: ['rugged'] }, '"hyperRectangles"'],
  [{ kinds: ['hyperRectangles'], ...only(ufunWith([0, 1])) }, 'Add sizes or issues'],
  [{ placements: 'outcomes' }, 'placements must be an array'],
  [{ seeds: [1, 1] }, 'different seeds'],
  [{ seeds: [1, null] }, 'seed'],
  [{ seed: 1, seeds: [1, 2] }, 'not both'],
  [{ timedQuery: 'best' }, '"worstIn"'],
])('refuses bad options (%#)', (options, cause) => {
  expect(() => benchmarkInverters(options)).toThrow(cause);
});
