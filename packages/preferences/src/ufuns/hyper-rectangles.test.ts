import type { Outcome } from '@counteroffer/core';
import {
  categorical,
  continuous,
  discretize,
  integer,
  ordered,
  outcomeSpace,
  repeatIssue,
} from '@counteroffer/outcomes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Bound, hyperRectangles, type Rectangle, type RectangleGroup } from '../index.ts';
import { shop } from '../ufuns.fixtures.ts';
import { payOf } from './compile-rectangles.ts';
import type { HyperRectangleValuation } from './hyper-rectangle-valuation.ts';

const space = outcomeSpace([
  ['7', integer(-1, 1)],
  ['__proto__', ordered([2, -2, 0])],
  ['real', continuous(-2, 2)],
  ['label', categorical(['a', 'b', 'c'])],
]);
const grid = discretize(space, { levels: 3 });

const end = fc.option(
  fc.integer({ min: -6, max: 6 }).map((halves) => halves / 2),
  { nil: undefined },
);
const range = fc.record({ min: end, max: end }).filter(({ min = -9, max = 9 }) => min <= max);
const bound = fc.oneof(
  fc.tuple(fc.constantFrom('7', '__proto__', 'real'), range),
  fc.tuple(fc.constant('label'), fc.record({ oneOf: fc.subarray(['a', 'b', 'c']) })),
  fc.tuple(fc.constant('7'), fc.record({ oneOf: fc.subarray([1, 0, -1]) })),
);
const small = fc.integer({ min: -5, max: 5 });
const aggregate = fc.constantFrom('sum', 'min', 'max');
const rectangle = fc.record(
  {
    bounds: fc.array(bound, { maxLength: 3 }).map(Object.fromEntries),
    utility: small,
    weight: small,
    pays: fc.constantFrom('inside', 'outside'),
  },
  { requiredKeys: ['utility'] },
);
const group = fc.record(
  { rectangles: fc.array(rectangle, { maxLength: 3 }), aggregate, weight: small },
  { requiredKeys: ['rectangles'] },
);

function slowPay(member: Rectangle | RectangleGroup, outcome: Outcome): number {
  if ('rectangles' in member) {
    const pays = member.rectangles.map((inner) => slowPay(inner, outcome));
    const joined = { sum: pays.reduce((a, b) => a + b, 0), min: Math.min(...pays), max: Math.max(...pays) };
    return pays.length === 0 ? 0 : (member.weight ?? 1) * joined[member.aggregate ?? 'sum'];
  }
  const meets = (value: number, bound: Bound) =>
    'oneOf' in bound ? bound.oneOf.includes(value) : value >= (bound.min ?? value) && value <= (bound.max ?? value);
  const isInside = Object.entries(member.bounds ?? {}).every(([name, bound]) => meets(outcome[name] as number, bound!));
  return isInside === (member.pays !== 'outside') ? (member.weight ?? 1) * member.utility : 0;
}

test('pays as the rules say, one outcome at a time and in bulk', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(rectangle, group), { maxLength: 5 }), aggregate, (rectangles, aggregate) => {
      const ufun = hyperRectangles<Outcome>(space, { rectangles, aggregate, divisor: 8, bias: 0.5, cap: 2 });
      const expected = Float64Array.from(grid, (o) => Math.min(2, 0.5 + slowPay({ rectangles, aggregate }, o) / 8));
      expect(ufun.evaluateAll(grid)).toEqual(expected);
      expect(ufun.valuation.tabulate(grid)).toEqual(expected);
    }),
  );
});

test('adds up many rectangles over finite issues in their order', () => {
  const pay = fc.double({ min: -9, max: 9, noNaN: true });
  const priced = fc.tuple(rectangle, pay).map(([shape, utility]) => ({ ...shape, utility }));
  fc.assert(
    fc.property(fc.array(priced, { maxLength: 100, size: 'max' }), (rectangles) => {
      const expected = Float64Array.from(grid, (outcome) => slowPay({ rectangles }, outcome));
      expect(hyperRectangles<Outcome>(grid, { rectangles }).evaluateAll()).toEqual(expected);
    }),
    { numRuns: 30 },
  );
});

test('an excluding rectangle pays as soon as one bound fails, on 50 issues', () => {
  const wide = outcomeSpace(repeatIssue(integer(0, 9), 50));
  const ufun = hyperRectangles(wide, {
    rectangles: [{ bounds: { 48: { max: 0 }, 49: { max: 0 } }, utility: 30, pays: 'outside' }],
    divisor: 100,
  });
  expect([0, 1, 11, 100].map((index) => ufun.evaluate(wide.at(index)))).toEqual([0, 0.3, 0.3, 0]);
});

test('a search can read the rectangles in terms of positions', () => {
  const rectangles = [{ bounds: { 7: { min: 0 } }, utility: 3, weight: 2 }];
  const valuation = hyperRectangles(space, { rectangles }).valuation as HyperRectangleValuation;
  expect(valuation).toMatchObject({ isPlainSum: true, rectangles: [{ bounds: [{ issue: 0, low: 1, high: 2 }] }] });
  expect([0, 1].map((position) => payOf(valuation.rectangles[0]!, [position]))).toEqual([0, 6]);
  expect(hyperRectangles(space, { rectangles: [{ rectangles, weight: 2 }] }).valuation).toMatchObject({
    isPlainSum: false,
  });
});

test('keeps its own copy of the rectangles', () => {
  const rectangles = [{ utility: 1 }];
  const ufun = hyperRectangles(shop, { rectangles });
  rectangles[0]!.utility = 2;
  Object.assign(ufun.definition, { rectangles });
  expect(ufun.definition).toMatchObject({ rectangles: [{ utility: 1 }] });
});

test.each([
  [{ bounds: { cost: { min: 1 } }, utility: 1 }, /rectangles\[0\].* one of "price", "colour", but is "cost"/],
  [{ bounds: { price: { min: 3, max: 2 } }, utility: 1 }, /issue "price": max must be .* at least 3/],
  [{ bounds: { price: [1, 2] }, utility: 1 }, /must be \{ min, max \} or \{ oneOf \}/],
  [{ bounds: { colour: { min: 1 } }, utility: 1 }, /its values are not numbers/],
  [{ bounds: { colour: { oneOf: ['pink'] } }, utility: 1 }, /a list of the issue's values/],
  [{ rectangles: [{}] }, /rectangles\[0\].rectangles\[0\].utility must be a finite number/],
  [{ utility: 1e308, weight: 10 }, /overflow/],
])('refuses %o', (rectangle, message) => {
  expect(() => hyperRectangles(shop, { rectangles: [rectangle as never] })).toThrow(message);
});

test('refuses a group that holds itself', () => {
  const loop = { rectangles: [] as RectangleGroup[] };
  loop.rectangles.push(loop);
  expect(() => hyperRectangles<Outcome>(shop, loop)).toThrow(/depth of nested groups/);
});
