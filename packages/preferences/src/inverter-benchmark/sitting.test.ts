import { manualClock } from '@counteroffer/core';
import { categorical, constrain, integer, outcomeSpace } from '@counteroffer/outcomes';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { affine, benchmarkInverters, builtInInverters, invert, mapping, shift } from '../index.ts';
import { ufunWith } from '../inverters/inverters.fixtures.ts';

// Weighing takes most of the time, and is tested apart.
beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => vi.unstubAllGlobals());

const QUERIES = ['oneIn', 'worstIn', 'bestIn', 'worst', 'best'];
const PERFECT = { answered: 1, inRange: 1, meanError: 0, maxError: 0, error: null, mistakes: [] };

const space = constrain(outcomeSpace({ x: integer(0, 99), y: integer(0, 1) }), ({ y }) => y === 0);
const plain = affine(space, { weights: { x: 1, y: 0 } });

function rowOf(factory, ufun = plain, options = {}) {
  const scenarios = [{ name: 's', profiles: [{ name: 'p', ufun }] }];
  return benchmarkInverters({ inverters: { factory }, scenarios, queries: 40, width: 0.1, ...options })[0];
}

/** An exact inverter, but for one kind of query. `change` gets the right answer, the range and the exact inverter. */
const exactBut = (query, change) => (ufun) => {
  const exact = invert(ufun);
  const honest = Object.fromEntries(QUERIES.map((name) => [name, exact[name].bind(exact)]));
  return { ...honest, [query]: (...given) => change(honest[query](...given), given[0], exact) };
};

function fail() {
  throw new Error('tired');
}

describe.each(['oneIn', 'worstIn', 'bestIn'])('%s', (query) => {
  const inLowerHalf = (wrong) => (right, range, exact) => (range[0] < 45 ? wrong(right, range, exact) : right);

  test.each([
    ['null', 'missed', () => null],
    ['the nearest outcome outside the range', 'outOfRange', (_, [, high]) => ({ x: Math.floor(high) + 1, y: 0 })],
    ['the same outcome', 'outOfRange', (_, __, exact) => exact.best()],
    ['an outcome that breaks a constraint', 'invalid', (right) => ({ ...right, y: 1 })],
    ['a value between those of the issue', 'invalid', (right) => ({ ...right, x: right.x + 1e-3 })],
    ['an outcome without an issue', 'invalid', ({ x }) => ({ x })],
    ['a number', 'invalid', () => 0],
    ['a promise', 'invalid', async (right) => right],
    ['a promise that rejects', 'invalid', async () => fail()],
    ['an exception', 'thrown', fail],
  ])('that gives %s for half the ranges is shown up', (_, kind, wrong) => {
    const row = rowOf(exactBut(query, inLowerHalf(wrong)));
    expect(row.mistakes).toEqual([{ query, kind, count: expect.any(Number), asked: 40 }]);
    const share = row.mistakes[0].count / 40;
    expect(Math.abs(share - 0.5)).toBeLessThan(0.2);
    expect(row).toMatchObject({ answered: expect.closeTo(1 - share), meanError: share, maxError: 1 });
    expect(row.inRange).toBeCloseTo(kind === 'missed' || kind === 'thrown' ? 1 : 1 - share);
    expect(row.error).toBe(kind === 'thrown' ? 'tired' : null);
  });

  test('that is right only the first time that it is asked a range is shown up', () => {
    const forgetful = (ufun) => {
      const seen = new Set();
      return exactBut(query, (right, range) => (seen.size < seen.add(range[0]).size ? right : null))(ufun);
    };
    expect(rowOf(forgetful)).toMatchObject({ answered: 0, mistakes: [{ query, kind: 'missed', count: 40 }] });
  });

  test('that answers an empty range is shown up', () => {
    const eager = exactBut(query, (right, _, exact) => right ?? exact.best());
    const row = rowOf(eager, ufunWith([0, 1, 2, 3]));
    expect(row).toMatchObject({ maxError: 1, mistakes: [{ query, kind: 'outOfRange' }] });
    expect(row.answered).toBeLessThan(0.6);
  });

  test('that is silent is shown up where no exact answer can be had', () => {
    const row = rowOf(
      exactBut(query, () => null),
      plain,
      { scenarios: [], sizes: [1e20], queries: 5 },
    );
    expect(row).toMatchObject({ answered: 0, meanError: 1 });
  });
});

test.each([
  ['worstIn', 'bestIn'],
  ['bestIn', 'worstIn'],
])('%s that gives the other end of the range has its width as error, in a space of any size', (query, other) => {
  const swapped = exactBut(query, (_, range, exact) => exact[other](range));
  for (const options of [{}, { scenarios: [], sizes: [1e20], queries: 5 }]) {
    expect(rowOf(swapped, plain, options)).toMatchObject({ answered: 1, meanError: expect.closeTo(0.095, 1) });
  }
});

test.each(['best', 'worst'])('a wrong or missing %s() is shown up', (query) => {
  const runnerUp = exactBut(query, ({ x }) => ({ x: x === 0 ? 1 : 98, y: 0 }));
  expect(rowOf(runnerUp)).toMatchObject({ meanError: 1 / 99, maxError: 1 / 99 });
  expect(rowOf(exactBut(query, () => null))).toMatchObject({ answered: 0, mistakes: [{ query, kind: 'missed' }] });
});

test.each([
  ['mostly empty ranges', ufunWith([0, 1, 2, 3])],
  ['outcomes that all tie', ufunWith([7, 7])],
  ['a huge bias', shift(ufunWith([...Array(50).keys()].map((at) => at * 0.003)), 1e12)],
])('exact inverters lose nothing on %s', (_, ufun) => {
  const { presorting, halves, continuous, bruteForce } = builtInInverters;
  for (const factory of [presorting, halves, continuous, bruteForce]) {
    expect(rowOf(factory, ufun)).toMatchObject(PERFECT);
  }
});

test('null for an empty range costs nothing where only a search knows the ufun', () => {
  const vast = outcomeSpace({ side: categorical([0, 1, 2]), a: integer(0, 1e5), b: integer(0, 1e5) });
  const ufun = mapping(vast, { utilities: ({ side }) => side });
  const oneIn = ([low, high]) => (Math.ceil(low) <= high ? { side: Math.ceil(low), a: 0, b: 0 } : null);
  expect(rowOf(() => ({ oneIn }), ufun, { width: 0.3 })).toMatchObject({ answered: 1, mistakes: [] });
});

test('the figures of an inverter that misses by chance do not depend on how often it is timed', () => {
  const moody = (ufun) => ({ oneIn: (range, { rng }) => (rng.next() < 0.5 ? invert(ufun).oneIn(range) : null) });
  const ticking = (tick) => {
    const clock = manualClock();
    return { now: () => clock.advance(tick) ?? clock.now() };
  };
  const [few, many] = [0.02, 1e-9].map((tick) => rowOf(moody, plain, { timeLimit: 2, clock: ticking(tick) }));
  expect(few).toMatchObject({ queries: 40, answered: many.answered, mistakes: many.mistakes });
});
