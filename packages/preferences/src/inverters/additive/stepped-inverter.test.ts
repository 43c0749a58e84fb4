import { createRng } from '@counteroffer/core';
import { categorical, integer, outcomeSpace, stepped } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  affine,
  affineValue,
  bruteForceInverter,
  invert,
  linearAdditive,
  piecewiseLinearValue,
  quadraticValue,
  withPrivateConstraint,
} from '../../index.ts';
import { SteppedInverter } from './stepped-inverter.ts';
import { cutsOf, runsOf } from './stepped-runs.ts';

const payment = categorical(['now', 'later']);
const score = fc.integer({ min: -8, max: 8 }).map((it) => it / 7);
const shape = fc.oneof(
  score.map((slope) => affineValue({ slope })),
  fc.tuple(score, score).map(([a2, a1]) => quadraticValue({ a2, a1 })),
  fc.tuple(score, score, score).map(([a, b, c]) =>
    piecewiseLinearValue([
      [-1.5, a],
      [0.0001, b],
      [0.00012, c],
      [1, a],
    ]),
  ),
);

test('agrees with brute force, whatever the shape, bias and cap', () => {
  const space = outcomeSpace({ lots: integer(1, 2), price: stepped(-2, 2, 0.00005), payment });
  const share = fc.integer({ min: -5, max: 105 }).map((it) => it / 100);
  const ranges = fc.array(fc.tuple(share, fc.constantFrom(0, 1e-6, 1e-4, 0.3)), { minLength: 4, maxLength: 4 });
  const terms = fc.record({ bias: fc.constantFrom(0, 0.1, 1e9), room: fc.constantFrom(Infinity, 0.5) });
  const property = fc.property(shape, score, terms, ranges, (price, later, { bias, room }, shares) => {
    const values = { lots: affineValue({ slope: 0.1 }), price, payment: { now: 0, later } };
    const ufun = linearAdditive(space, { values, bias, cap: bias + room });
    const [fast, slow] = [invert(ufun), bruteForceInverter(ufun)];
    expect(fast).toBeInstanceOf(SteppedInverter);
    expect([fast.min(), fast.max()]).toEqual([slow.min(), slow.max()]);
    const worth = (outcome) => outcome && ufun.evaluate({ ...outcome });
    for (const [from, width] of shares) {
      const range = [from, from + width].map((it) => slow.min() + it * (slow.max() - slow.min()));
      const [least, most] = [worth(slow.worstIn(range)), worth(slow.bestIn(range))];
      const found = [fast.worstIn(range), fast.bestIn(range), fast.oneIn(range, { rng: createRng(1) })].map(worth);
      if (least === null) expect(found).toEqual([null, null, null]);
      else {
        expect(found.slice(0, 2)).toEqual([expect.closeTo(least, 7), expect.closeTo(most, 7)]);
        expect(found[2]).toSatisfy((it) => it >= least && it <= most);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a walk meets every outcome of a range once, in order', () => {
  const space = outcomeSpace({ price: stepped(-2, 2, 0.00005), payment });
  const values = { price: quadraticValue({ a2: -1, a1: 0.30001 }), payment: { now: 0, later: 0.5 } };
  const ufun = linearAdditive(space, { values });
  const range = [-0.0100003, 0.0300003];
  const inside = [...space].map((it) => ufun.evaluate(it)).filter((it) => it >= range[0] && it <= range[1]);
  inside.sort((a, b) => a - b);
  const [up, down] = [[...invert(ufun).ascending(range)], [...invert(ufun).descending(range)].reverse()];
  for (const walked of [up, down]) {
    expect(walked.map((it) => ufun.evaluate(it))).toEqual(inside);
    expect(new Set(walked.map((it) => space.key(it))).size).toBe(inside.length);
  }
});

test.each([
  { product: ['price', 'lots'], min: -110, max: 220 },
  { sum: { price: -3, lots: 0.01 }, min: 0.5, max: 0.7 },
  { product: ['price', 'lots'], max: 110, when: { payment: { oneOf: ['later'] } } },
  { bounds: { lots: { max: 100 } }, when: { price: { min: 0.3, max: 1.1 } } },
  { bounds: { price: { min: 1.1, max: 1.1 } }, when: { lots: { min: 200 } } },
  { issues: ['payment'], allows: (it) => it.payment === 'now' },
])('holds just the outcomes that meet %j', (rule) => {
  const space = outcomeSpace({ lots: stepped(100, 200, 100), price: stepped(-2, 2, 0.00005), payment });
  const values = { lots: affineValue({ slope: 1e-3 }), price: quadraticValue({ a2: -1, a1: 1 }), payment: () => 0 };
  const ufun = withPrivateConstraint(linearAdditive(space, { values }), rule);
  const runs = runsOf(cutsOf(ufun.allowedValuation));
  const ends = runs.flatMap(({ size, outcomeAt }) => [outcomeAt(0), outcomeAt(size - 1)]);
  expect(ends.filter((it) => !ufun.allowed.contains(it))).toEqual([]);
  expect(runs.reduce((sum, { size }) => sum + size, 0)).toBe(Number(ufun.allowed.cardinality));
  const [fast, slow] = [invert(ufun), bruteForceInverter(ufun)];
  expect([fast.min(), fast.max()]).toEqual([slow.min(), slow.max()]);
});

test('a constraint that may change at any step is not bisected, and one that nothing meets is refused', () => {
  const ufun = affine(outcomeSpace({ price: stepped(-1e4, 1e4, 0.01) }), { weights: { price: 1 } });
  for (const rule of [({ price }) => price % 1 === 0, { product: ['price', 'price'], max: 4 }]) {
    expect(cutsOf(withPrivateConstraint(ufun, rule).allowedValuation)).toBeUndefined();
  }
  expect(() => invert(withPrivateConstraint(ufun, { sum: { price: 1 }, min: 2e4 }))).toThrow('No outcome meets');
});

test.each([1e4, 1e5, 1e7])('prices in cents up to %d are solved exactly, and few of them are scored', (max) => {
  let scored = 0;
  const line = affineValue({ slope: -1 });
  function price(value) {
    scored++;
    return line(value);
  }
  price.shape = line.shape;
  const space = outcomeSpace({ price: stepped(0, max, 0.01), quantity: stepped(100, 1000, 50), payment });
  const values = { price, quantity: affineValue({ slope: 1e-5 }), payment: { now: 0, later: 0.0002 } };
  const free = linearAdditive(space, { values, weights: { price: 1, quantity: 1, payment: 1 } });
  const rules = [{ bounds: { price: { max: max - 1 } } }, { product: ['price', 'quantity'], max: 8000 }];
  for (const ufun of [free, ...rules.map((rule) => withPrivateConstraint(free, rule))]) {
    for (const inverter of [invert(ufun), invert(ufun, { errorBound: 1 })]) {
      expect(inverter.worstIn([-11.4644, 0])).toEqual({ price: 11.47, quantity: 550, payment: 'later' });
    }
    expect(invert(ufun).exact).toBe(true);
  }
  expect(scored).toBeLessThan(50_000);
});

test('integer issues, short issues, plain functions and many runs are left to the other inverters', () => {
  const price = stepped(0, 1e4, 0.01);
  const ufuns = [
    affine(outcomeSpace({ price: integer(0, 1e6) }), { weights: { price: 1 } }),
    affine(outcomeSpace({ price: stepped(0, 100, 0.01) }), { weights: { price: 1 } }),
    linearAdditive(outcomeSpace({ price }), { values: { price: Math.sqrt } }),
    affine(outcomeSpace({ price, other: price }), { weights: { price: 1, other: 1 } }),
  ];
  expect(ufuns.map(({ valuation }) => cutsOf(valuation))).toEqual(ufuns.map(() => undefined));
});
