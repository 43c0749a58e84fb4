import { createRng } from '@counteroffer/core';
import { constrain, continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { affine, mapping, randomUfun } from '../../index.ts';
import { additiveOf, additiveUfuns, anyUfuns, queriesOn, scoreLists } from '../inverters.fixtures.ts';
import { attributePlanningInverter } from './attribute-planning.ts';
import { bidsInverter } from './bids.ts';
import { monteCarloInverter } from './monte-carlo.ts';

const ROUNDING = 2e-8;

const BOUNDED = [
  ['BIDS', bidsInverter],
  ['coarse BIDS', (ufun) => bidsInverter(ufun, { precision: 1 })],
  ['attribute planning', attributePlanningInverter],
];

function checkAgainstAll(ufuns, build, boundOf, numRuns) {
  const property = fc.property(queriesOn(ufuns), ({ ufun, utilities, range }) => {
    const inverter = build(ufun);
    const within = (margin) => utilities.filter((u) => u >= range[0] + margin && u <= range[1] - margin);
    const answers = [inverter.worstIn(range), inverter.bestIn(range), inverter.oneIn(range, { rng: createRng(1) })];
    for (const answer of [...answers, ...inverter.someIn(range, 3)].filter(Boolean)) {
      expect(within(-ROUNDING)).toContain(ufun.evaluate(answer));
    }
    const bound = boundOf(inverter);
    const sure = within(bound);
    if (sure.length === 0) return;
    expect(answers).not.toContain(null);
    expect(ufun.evaluate(answers[0])).toBeLessThanOrEqual(Math.min(...sure) + bound + ROUNDING);
    expect(ufun.evaluate(answers[1])).toBeGreaterThanOrEqual(Math.max(...sure) - bound - ROUNDING);
  });
  fc.assert(property, { numRuns });
}

describe.each(BOUNDED)('%s', (_, build) => {
  test('answers inside the range, and within its bound of a pass over all outcomes', () =>
    checkAgainstAll(additiveUfuns, build, ({ errorBound }) => errorBound, 150));

  test('misses a target by at most its bound more than the nearest outcome does', () => {
    const property = fc.property(scoreLists, fc.integer({ min: 0, max: 9973 }), (lists, place) => {
      const ufun = additiveOf(lists);
      const inverter = build(ufun);
      const target = inverter.min() + (place / 9973) * (inverter.max() - inverter.min());
      const least = Math.min(...ufun.evaluateAll().map((utility) => Math.abs(utility - target)));
      const miss = Math.abs(ufun.evaluate(inverter.closest(target)) - target);
      expect(miss).toBeLessThanOrEqual(least + inverter.errorBound + ROUNDING);
    });
    fc.assert(property);
  });

  test('takes a continuous issue without a promise, and refuses a ufun that is no sum', () => {
    const space = outcomeSpace({ x: continuous(0, 1) });
    const inverter = build(affine(space, { weights: { x: 1 } }));
    expect([inverter.errorBound, inverter.oneIn([0.4, 0.6]).x]).toEqual([Infinity, expect.closeTo(0.5, 0)]);
    expect(() => build(mapping(space, { utilities: ({ x }) => x }))).toThrow('needs an additive ufun');
  });
});

test('BIDS has the bound of its paper, and keeps it on 250 issues', () => {
  const ufun = randomUfun(outcomeSpace(repeatIssue(integer(0, 9), 250)));
  const inverter = bidsInverter(ufun, { precision: 3 });
  expect(inverter.errorBound / (inverter.max() - inverter.min())).toBeCloseTo(0.25, 9);
  for (const target of [0.05, 0.5, 0.95]) expect(ufun.evaluate(inverter.closest(target))).toBeCloseTo(target, 2);
});

test('BIDS refuses a table that would take too long', () => {
  const ufun = affine(outcomeSpace({ x: integer(0, 9999) }), { weights: { x: 1 } });
  expect(() => bidsInverter(ufun, { precision: 6 })).toThrow(expect.objectContaining({ code: 'too-large' }));
  expect(() => bidsInverter(ufun, { precision: 0.001 })).toThrow('precision');
});

test('attribute planning gives each issue the same share, though another choice would hit the target', () => {
  const inverter = attributePlanningInverter(
    additiveOf([
      [0, 4],
      [0, 1, 6],
    ]),
  );
  expect([inverter.closest(4), inverter.errorBound]).toEqual([{ i0: 0, i1: 1 }, expect.closeTo(4.5)]);
});

describe('Monte Carlo tree search', () => {
  test('is exact where the simulations cover the tree', () => {
    const build = (ufun) => monteCarloInverter(ufun, { simulations: 800 });
    checkAgainstAll(anyUfuns, build, () => 0, 30);
  });

  test('answers inside the range where they do not', () => {
    const build = (ufun) => monteCarloInverter(ufun, { simulations: 3 });
    checkAgainstAll(anyUfuns, build, () => Infinity, 50);
  });

  test('finds rare outcomes more often than as many random draws', () => {
    const ufun = affine(outcomeSpace(repeatIssue(integer(0, 2), 8)), {
      weights: Object.fromEntries(Array.from({ length: 8 }, (_, at) => [at, 1])),
    });
    const [inverter, rng] = [monteCarloInverter(ufun, { exploration: 0.2 }), createRng(1)];
    // 8 of 6,561 outcomes are worth 15, so 200 draws find one in 22 tries of 100.
    const found = Array.from({ length: 50 }, () => inverter.oneIn(15, { rng })).filter(Boolean);
    expect(found.length).toBeGreaterThan(35);
  });

  test('stays inside a constraint on continuous issues', () => {
    const space = constrain(outcomeSpace({ x: continuous(0, 1), y: continuous(0, 1) }), ({ x, y }) => x + y <= 1);
    const { x, y } = monteCarloInverter(mapping(space, { utilities: ({ x, y }) => x * y })).oneIn([0.15, 1]);
    expect([x + y <= 1, x * y >= 0.15]).toEqual([true, true]);
  });

  test('refuses bad options by name', () => {
    expect(() => monteCarloInverter(additiveOf([[0]]), { simulations: 0 })).toThrow('simulations');
    expect(() => monteCarloInverter(additiveOf([[0]]), { exploration: -1 })).toThrow('exploration');
  });
});
