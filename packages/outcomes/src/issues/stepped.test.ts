import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { discretize, ordered, outcomeDistance, outcomeSpace, stepped } from '../index.ts';
import { withCode } from '../spaces.fixtures.ts';
import { positionsIn, roundDown, roundNearest, roundUp } from './ranges.ts';

/** An issue, beside its values as a parser reads their decimals. */
const ranges = fc
  .record({
    first: fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 15n), 9n * 10n ** 14n)),
    stride: fc.bigInt(1n, 999n),
    last: fc.oneof(fc.nat(30), fc.nat(1e9)),
    power: fc.oneof(fc.integer({ min: -12, max: 3 }), fc.integer({ min: -300, max: 280 })),
  })
  .map(({ first, stride, last, power }) => {
    const decimalAt = (position) => Number(`${first + BigInt(position) * stride}e${power}`);
    return { issue: stepped(decimalAt(0), decimalAt(last), Number(`${stride}e${power}`)), decimalAt, last };
  });

test('each value is the double nearest to its decimal, and its neighbours among doubles are not values', () => {
  fc.assert(
    fc.property(ranges, fc.nat(), ({ issue, decimalAt, last }, draw) => {
      expect(issue.size).toBe(last + 1);
      for (const position of [0, last, draw % issue.size]) {
        const value = decimalAt(position);
        expect([issue.at(position), issue.indexOf(value)]).toEqual([value, position]);
        if (value !== 0) expect(issue.contains(value * (1 + Number.EPSILON))).toBe(false);
      }
      expect([issue.contains(decimalAt(-1)), issue.contains(decimalAt(last + 1))]).toEqual([false, false]);
      expect(issue.contains(issue.random(createRng(draw)))).toBe(true);
    }),
  );
});

test('rounding to a value agrees with a pass over all of them', () => {
  const small = ranges.filter(({ last }) => last <= 30);
  const share = fc.integer({ min: -10, max: 130 }).map((count) => count / 120);
  fc.assert(
    fc.property(small, share, share, ({ issue }, first, second) => {
      const values = [...issue];
      const [low, high] = [first, second].map((part) => issue.min + part * (issue.max - issue.min));
      const [from, to] = positionsIn(issue, low, high);
      expect(values.slice(from, to + 1)).toEqual(values.filter((value) => value >= low && value <= high));
      const [below, above] = [values.findLast((it) => it <= low), values.find((it) => it >= low)];
      expect([roundDown(issue, low), roundUp(issue, low)]).toEqual([below ?? issue.min, above ?? issue.max]);
      expect(Math.abs(roundNearest(issue, low) - low)).toBe(Math.min(...values.map((it) => Math.abs(it - low))));
    }),
  );
});

test('prices are in cents, lots in fifties, and zero has no sign', () => {
  expect(stepped(9.5, 14, 0.01).at(197)).toBe(11.47);
  expect([...stepped(100, 250, 50)]).toEqual([100, 150, 200, 250]);
  expect([...stepped(-0.3, 0.3, 0.1)]).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect([stepped(-0, 1, 0.5).min, stepped(0, 1, 0.5).indexOf(-0)]).toEqual([0, 0]);
  for (const other of [0.1 + 0.2, '0.3', Number.NaN, Infinity, undefined]) {
    expect(stepped(0, 1, 0.1).contains(other)).toBe(false);
  }
});

test('code that knows only lists can read the values, unless there are too many', () => {
  const { issues } = outcomeSpace({ few: stepped(1, 2, 0.5), many: stepped(0, 1e7, 0.01) });
  expect([issues[0].kind, issues[0].values]).toEqual(['ordered', [1, 1.5, 2]]);
  expect(() => issues[1].values).toThrow(withCode('too-large'));
  expect(JSON.parse(JSON.stringify(issues[1]))).toMatchObject({ step: 0.01, size: 1e9 + 1 });
});

test('a space of 10^9 prices is indexed, compared, measured and thinned without a list', () => {
  const build = () => outcomeSpace({ price: stepped(-5e6, 5e6, 0.01) });
  const space = build();
  expect(space.at(space.indexOf({ price: 11.47 }))).toEqual({ price: 11.47 });
  expect(() => space.validate({ price: 11.466 })).toThrow('a number from -5000000 to 5000000 in steps of 0.01');
  expect(space.equals(build())).toBe(true);
  expect(outcomeDistance(space)({ price: 0 }, { price: 5e6 })).toBe(0.5);
  expect([...discretize(space, { maxOutcomes: 4 })].map(({ price }) => price)).toEqual([
    -5e6, -1666666.67, 1666666.67, 5e6,
  ]);
  expect(outcomeSpace({ x: stepped(0, 4, 2) }).equals(outcomeSpace({ x: ordered([0, 1, 4]) }))).toBe(false);
});

test.each([
  [[0, 1, 0.3], 'are 0.9 and 1.2'],
  [[0, 1, 1 / 3], '15 digits'],
  [[0, 1e9, 1e-9], '15 digits'],
  [[0, 1e-320, 1e-321], '15 digits'],
  [[0, 1, 0], 'above 0'],
  [[1, 0, 1], 'min ≤ max'],
  [[0, 1], 'undefined'],
  [[0, '1', 1], 'finite'],
])('%j is refused', (given, cause) => {
  expect(() => stepped(...given)).toThrow(cause);
});
