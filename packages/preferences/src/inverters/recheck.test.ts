import { createRng } from '@counteroffer/core';
import { continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { affine, builtInInverters, invert, mapping, randomUfun, shift } from '../index.ts';
import { axisOf } from './additive/axis.ts';
import { heightOf as heightOfList } from './additive/sum-solver.ts';
import { queriesOn, roundedUfuns } from './inverters.fixtures.ts';

const { presorting, halves, dynamicProgramming, localSearch } = builtInInverters;
const FACTORIES = Object.entries({
  ...builtInInverters,
  dynamicProgramming: (ufun) => dynamicProgramming(ufun, { errorBound: heightOf(ufun) / 1000 || 1 }),
  localSearch: (ufun) => localSearch(ufun, { moves: 100 }),
});

/** From the least sum to the greatest, before any cap or rounding. */
function heightOf({ valuation }) {
  return valuation.terms.reduce((sum, term) => sum + heightOfList(axisOf(term).scores), 0);
}

function spanOf(ufun) {
  return invert(ufun).max() - invert(ufun).min();
}

/** Their bounds hold for single answers, but they can reach only some of the outcomes. */
const CANNOT_LIST = ['bids', 'attributePlanning'];

describe.each(FACTORIES)('%s, where sums lose digits', (name, build) => {
  test('agrees with a pass over all outcomes', () => {
    const property = fc.property(queriesOn(roundedUfuns), ({ ufun, utilities, range }) => {
      const inverter = build(ufun);
      const tolerance = 2e-9 * spanOf(ufun);
      // An end that is no outcome's utility may be read as its neighbour's.
      const [below, above] = range.map((end) =>
        (inverter.exact && utilities.includes(end)) || !Number.isFinite(end)
          ? tolerance
          : tolerance + 2 * Number.EPSILON * Math.abs(end),
      );
      const ones = [inverter.worstIn(range), inverter.bestIn(range), inverter.oneIn(range, { rng: createRng(1) })];
      const lists = [inverter.someIn(range, 5), [...inverter.ascending(range)], [...inverter.descending(range)]];
      const given = ufun.evaluateAll([...ones, ...lists.flat()].filter(Boolean));
      expect([...given].filter((u) => u < range[0] - below || u > range[1] + above)).toEqual([]);

      const { errorBound } = inverter;
      const sure = utilities.filter((u) => u >= range[0] + errorBound && u <= range[1] - errorBound);
      if (sure.length === 0) return;
      expect(ones).not.toContain(null);
      expect(ufun.evaluate(ones[0]) - Math.min(...sure)).toBeLessThanOrEqual(errorBound + tolerance);
      expect(Math.max(...sure) - ufun.evaluate(ones[1])).toBeLessThanOrEqual(errorBound + tolerance);
      for (const [at, list] of lists.entries()) {
        const different = new Set(list.map((outcome) => ufun.space.key(outcome))).size;
        expect(different).toBe(list.length);
        if (CANNOT_LIST.includes(name)) continue;
        expect(different).toBeGreaterThanOrEqual(at === 0 ? Math.min(5, sure.length) : sure.length);
      }
    });
    fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 2 });
  });
});

const FINE = Object.entries(builtInInverters).filter(([name]) => !CANNOT_LIST.includes(name));

describe.each(FINE)('%s, under a bias of 1e12', (_, build) => {
  const space = outcomeSpace({ x: integer(0, 3), y: integer(0, 1) });
  const withWeight = (x) => build(affine(space, { weights: { x, y: 1 }, bias: 1e12 }));

  test.each([0.003, 0.0002])('tells outcomes apart that differ by %d', (step) => {
    const inverter = withWeight(step);
    expect(inverter.worstIn([1e12 + step, 1e12 + 2])).toEqual({ x: 1, y: 0 });
    expect(inverter.bestIn([1e12, 1e12 + 2 * step])).toEqual({ x: 2, y: 0 });
  });

  test('says that a range just beside an outcome is empty, and falls back to that outcome', () => {
    const range = [1e12 + 0.001, 1e12 + 0.0025];
    expect(withWeight(0.003).oneIn(range)).toBeNull();
    expect(withWeight(0.003).oneIn(range, { fallback: 'higher' })).toEqual({ x: 1, y: 0 });
  });

  test('forgives a utility that is off in its last digit', () => {
    expect(withWeight(0.003).oneIn(1e12 + 0.003 + 2 ** -13)).toEqual({ x: 1, y: 0 });
  });
});

test('counts and lists only what is in the range, for a ufun of any kind', () => {
  const inverter = presorting(mapping(outcomeSpace({ x: integer(0, 9) }), { utilities: ({ x }) => 1e15 + x / 8 }));
  const range = [1e15 + 2 / 8, 1e15 + 3 / 8];
  expect([inverter.countIn(range), inverter.allIn(range)]).toEqual([2, [{ x: 3 }, { x: 2 }]]);
});

describe.each([1e9, 1e12, 2 ** 40 - 0.5])('shifted by %d, where outcomes crowd', (offset) => {
  const finite = repeatIssue(integer(0, 9), 8);
  const sliding = outcomeSpace({ a: continuous(0, 1), b: integer(0, 3), c: continuous(-1, 1) });

  test.each([
    ['halves', shift(randomUfun(outcomeSpace(finite)), offset), halves],
    ['continuous', affine(sliding, { weights: { a: 0.3, b: -0.1, c: 0.2 }, bias: offset }), invert],
  ])('%s finds the very ends of a range', (_, ufun, build) => {
    const [inverter, rng] = [build(ufun), createRng(1)];
    for (let count = 0; count < 10; count++) {
      const range = [0, 1].map(() => ufun.evaluate(ufun.space.random(rng))).sort((a, b) => a - b);
      const answers = [inverter.worstIn(range), inverter.bestIn(range), inverter.oneIn(range[0], { rng })];
      expect([...ufun.evaluateAll(answers)]).toEqual([...range, range[0]]);
      expect(ufun.evaluate(inverter.ascending(range).next().value)).toBeGreaterThanOrEqual(range[0]);
    }
  });
});
