import { categorical, integer, outcomeSpace, repeatIssue, stepped } from '@counteroffer/outcomes';
import {
  affine,
  affineValue,
  linearAdditive,
  mapping,
  randomUfunPair,
  withPrivateConstraint,
} from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { analyze, conflict, paretoFrontier, summarize } from './index.ts';

const pointsOf = (frontier) => frontier.map(({ utilities }) => utilities.map((utility) => utility.toFixed(9)));

test.each([4, 12])('the frontier is that of the outcomes that all allow, with %i values an issue', (size) => {
  const space = outcomeSpace(repeatIssue(integer(1, size), 4, (at) => `x${at}`));
  const free = randomUfunPair(space, { seed: size });
  const ufuns = [
    withPrivateConstraint(free[0], { product: ['x0', 'x2'], max: 6 }).withReservedValue(-Infinity),
    withPrivateConstraint(withPrivateConstraint(free[1], { sum: { x2: 1, x3: -1 }, min: 0 }), {
      bounds: { x1: { min: 2 } },
    }),
  ];
  const allows = ({ x0, x1, x2, x3 }) => x0 * x2 <= 6 && x2 >= x3 && x1 >= 2;
  const slow = free.map((ufun) =>
    mapping(space, { utilities: (it) => (allows(it) ? ufun.evaluate(it) : -1), reservedValue: 0 }),
  );
  const { frontier, exact, judge } = analyze(ufuns);
  expect([exact, pointsOf(frontier)]).toEqual([true, pointsOf(paretoFrontier(slow))]);
  expect(frontier.every(({ outcome }) => allows(outcome) && judge(outcome).optimality.pareto === 1)).toBe(true);
  expect(judge({ x0: 4, x1: 2, x2: 2, x3: 1 }).rational).toBe(false);
  expect(paretoFrontier(ufuns, { search: true, evaluations: 500 }).every(({ outcome }) => allows(outcome))).toBe(true);
});

test.each([
  [{ bounds: { x: { max: 2 } } }, { bounds: { x: { min: 3 } } }],
  [({ x }) => x <= 2, ({ x }) => x >= 3],
])('constraints that no outcome meets together leave no deal as the right end', (...constraints) => {
  const space = outcomeSpace({ x: integer(0, 9) });
  const ufuns = constraints.map((it) => withPrivateConstraint(affine(space, { weights: { x: 1 } }), it));
  const { frontier, exact, judge } = analyze(ufuns);
  expect([frontier, exact, judge(null).optimality.pareto, conflict(ufuns).level]).toEqual([[], true, 1, 0]);
  expect(summarize(ufuns.map((ufun) => ({ ufun })))).toMatchObject({ cardinality: 10n, opposition: null });
});

test('a frontier over 10^9 prices lies on their steps', () => {
  const space = outcomeSpace({ price: stepped(0, 1e7, 0.01), speed: categorical(['slow', 'fast']) });
  const ufuns = [1, -1].map((sign) =>
    linearAdditive(space, { values: { price: affineValue({ slope: sign / 1e7 }), speed: { slow: 0, fast: 1 } } }),
  );
  expect(
    summarize(
      ufuns.map((ufun) => ({ ufun })),
      { epsilon: 0.01 },
    ).issueValues,
  ).toEqual([null, ['slow', 'fast']]);
  for (const options of [{ epsilon: 0.001 }, { search: true, evaluations: 500 }]) {
    const frontier = paretoFrontier(ufuns, options);
    expect(frontier.length).toBeGreaterThan(50);
    expect(frontier.every(({ outcome }) => space.contains({ ...outcome }))).toBe(true);
  }
});
