import { createRng } from '@counteroffer/core';
import { integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { niceTitForTat } from '../../negotiators/index.ts';
import { negotiate } from '../../sessions/negotiate.ts';
import { bayesianModel } from '../models/bayesian.ts';
import { mergeIssues } from './merge.ts';
import { Sieve } from './sieve.ts';
import { Staircase } from './staircase.ts';
import { TradeOffs } from './trade-offs.ts';

/** The points that no other beats, from the best utility down, once each. */
function undominated(points) {
  let cheapest = Infinity;
  return points
    .toSorted((a, b) => b[0] - a[0] || a[1] - b[1])
    .filter(([, cost]) => {
      const isCheaper = cost < cheapest;
      cheapest = Math.min(cheapest, cost);
      return isCheaper;
    });
}

const stepsOf = ({ utilities, costs }) => utilities.map((utility, at) => [utility, costs[at]]);
const point = fc.tuple(fc.nat(20), fc.nat(20));

function staircaseOf(points) {
  const staircase = new Staircase();
  for (const [utility, cost] of points) staircase.add(utility, cost, {});
  return staircase;
}

test('a staircase holds what nothing beats, in whatever order it is shown', () => {
  fc.assert(
    fc.property(fc.array(point), (points) => {
      expect(stepsOf(staircaseOf(points))).toEqual(undominated(points));
    }),
  );
});

test('a sieve rules out nothing that its staircase admits, then or later', () => {
  let ruledOut = 0;
  fc.assert(
    fc.property(fc.array(point), fc.array(point), (first, later) => {
      const staircase = staircaseOf([[18, 21], [2, -1], ...first]);
      const sieve = new Sieve(staircase);
      for (const [utility, cost] of later) {
        if (sieve.rulesOut(utility, cost) && ++ruledOut) expect(staircase.admits(utility, cost)).toBe(false);
        staircase.add(utility, cost, {});
      }
    }),
  );
  expect(ruledOut).toBeGreaterThan(0);
});

test('merging issues finds what a pass over all outcomes does, with values that add up', () => {
  const issues = fc.array(fc.array(point, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(issues, fc.boolean(), fc.nat(40), (lists, takesLargest, floor) => {
      const add = ([utility, cost], [gain, price]) => [
        utility + gain,
        takesLargest ? Math.max(cost, price) : cost + price,
      ];
      const all = lists.reduce((sums, list) => sums.flatMap((sum) => list.map((it) => add(sum, it))), [[0, 0]]);
      const options = lists.map((list) =>
        list.map(([utility], value) => ({ value, utility })).sort((a, b) => b.utility - a.utility),
      );
      const { totals, valuesOf } = mergeIssues(
        options,
        0,
        { of: (at, value) => lists[at][value][1], takesLargest },
        floor,
      );
      const found = totals.copyLinks().map((link) =>
        valuesOf(link)
          .map((value, at) => lists[at][value])
          .reduce(add, [0, 0]),
      );
      expect(found).toEqual(found.map((_, at) => [totals.utilities[at], totals.costs[at]]));
      expect(undominated(found)).toEqual(undominated(all.filter(([utility]) => utility >= floor)));
    }),
  );
});

function opposed(nIssues, seed) {
  const rng = createRng(seed);
  const space = outcomeSpace(repeatIssue(integer(0, 7), nIssues, (at) => `i${at}`));
  const scores = space.issues.map(() => Array.from({ length: 8 }, () => rng.int(2 ** 20)));
  const ufunOf = (worth) =>
    linearAdditive(space, {
      values: Object.fromEntries(space.issues.map(({ name }, at) => [name, (value) => worth(scores[at][value])])),
      weights: Object.fromEntries(space.issues.map(({ name }) => [name, 1])),
    });
  return { space, ufun: ufunOf((score) => score), other: ufunOf((score) => 2 ** 20 - score), scores, rng };
}

test('the tree completes a frontier that was too long to merge', () => {
  const { space, ufun, scores, rng } = opposed(4, 1);
  const prices = scores.map((list) => list.map((score) => score + rng.int(500)));
  const staircase = new Staircase();
  const costs = { of: (at, value) => prices[at][value], takesLargest: false };
  expect(new TradeOffs(ufun).explore(costs, -Infinity, staircase)).toBe(true);
  const pointOf = (outcome) => [
    ufun.evaluate(outcome),
    Object.values(outcome).reduce((sum, value, at) => sum + prices[at][value], 0),
  ];
  const expected = undominated([...space].map(pointOf));
  expect(expected.length).toBeGreaterThan(512);
  expect(stepsOf(staircase)).toEqual(expected);
  expect(expected.map((_, step) => pointOf(staircase.outcomeAt(step)))).toEqual(expected);
});

test('keeping the frontier after a repeated offer changes no move', () => {
  const alwaysRedrawn = {
    create(context) {
      const inner = bayesianModel().create(context);
      return Object.fromEntries(['observe', 'evaluate', 'score'].map((name) => [name, inner[name].bind(inner)]));
    },
  };
  for (let seed = 0; seed < 5; seed++) {
    const { ufun, other } = opposed(2, seed);
    const [kept, redrawn] = ['bayesian', alwaysRedrawn].map((model) =>
      negotiate({ nSteps: 40, parties: [ufun, other].map((it) => ({ ufun: it, strategy: niceTitForTat({ model }) })) }),
    );
    expect(kept).toEqual(redrawn);
  }
});
