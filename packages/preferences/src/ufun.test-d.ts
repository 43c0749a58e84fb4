import type { Outcome } from '@counteroffer/core';
import type { OutcomeOf, OutcomeSpace } from '@counteroffer/outcomes';
import { expectTypeOf, test } from 'vitest';
import {
  affine,
  expDiscounted,
  hyperRectangles,
  linearAdditive,
  mapping,
  nonlinearAggregation,
  nonlinearCombination,
  normalize,
  rank,
  rankOnly,
  type Ufun,
  type ValueFunctions,
  weightedSum,
  withPrivateConstraint,
} from './index.ts';
import { buyer, shop } from './ufuns.fixtures.ts';

type Deal = OutcomeOf<typeof shop>;
const price = (value: number) => value;
const colour = { red: 1, green: 2, blue: 3 };

test('a misspelt issue or value in an outcome does not compile', () => {
  buyer.evaluate({ price: 1, colour: 'red' });
  // @ts-expect-error: no such issue
  buyer.evaluate({ price: 1, color: 'red' });
  // @ts-expect-error: no such value
  buyer.evaluate({ price: 1, colour: 'pink' });
  // @ts-expect-error: no such value
  rank(buyer, [{ price: 1, colour: 'pink' }]);
  // @ts-expect-error: no such value
  mapping(shop, { utilities: [[{ price: 1, colour: 'pink' }, 1]] });
});

test('a missing or stray entry does not compile', () => {
  linearAdditive(shop, { values: { price, colour } });
  // @ts-expect-error: an issue is missing
  linearAdditive(shop, { values: { price } });
  // @ts-expect-error: a value is missing
  linearAdditive(shop, { values: { price, colour: { red: 1, green: 2 } } });
  // @ts-expect-error: no such value
  linearAdditive(shop, { values: { price, colour: { red: 1, green: 2, blue: 3, pink: 4 } } });
  // @ts-expect-error: a weight is missing
  linearAdditive(shop, { values: { price, colour }, weights: { price: 1 } });
  // @ts-expect-error: labels are no numbers
  linearAdditive(shop, { values: { price, colour: price } });
  // @ts-expect-error: labels have no weight
  affine(shop, { weights: { price: 1, colour: 1 } });
  // @ts-expect-error: no such issue
  nonlinearAggregation(shop, { values: { price, colour }, aggregate: (scores) => scores.color });
});

test('an issue is left out only by saying so', () => {
  const ufun = linearAdditive(shop, { values: { price: (p) => p / 2 }, weights: { price: 1 }, ignore: ['colour'] });
  expectTypeOf(ufun).toEqualTypeOf<Ufun<Deal>>();
  affine(shop, { ignore: ['colour'], weights: { price: 1 } });
  // @ts-expect-error: another issue is missing
  linearAdditive(shop, { values: {}, ignore: ['colour'] });
  // @ts-expect-error: no such issue
  linearAdditive(shop, { values: { price }, ignore: ['color'] });
  // @ts-expect-error: it is ignored
  linearAdditive(shop, { values: { price, colour }, ignore: ['colour'] });
  // @ts-expect-error: it has no score
  nonlinearAggregation(shop, { values: { price }, ignore: ['colour'], aggregate: (scores) => scores.colour });
  const generic = <O extends Outcome>(space: OutcomeSpace<O>, values: ValueFunctions<O>) =>
    linearAdditive(space, { values });
  expectTypeOf(generic(shop, { price, colour })).toEqualTypeOf<Ufun<Deal>>();
});

test('evaluate is a callback', () => {
  expectTypeOf([...shop].map(buyer.evaluate)).toEqualTypeOf<number[]>();
});

test('a private constraint fits the issues', () => {
  withPrivateConstraint(buyer, { when: { colour: { oneOf: ['red'] } }, sum: { price: 2 }, max: 9 });
  withPrivateConstraint(buyer, (deal) => deal.price > 1 || deal.colour === 'red');
  withPrivateConstraint(buyer, { issues: ['price'], allows: (deal) => deal.price > 1 });
  // @ts-expect-error: that issue was not named
  withPrivateConstraint(buyer, { issues: ['price'], allows: (deal) => deal.colour === 'red' });
  // @ts-expect-error: labels are no numbers
  withPrivateConstraint(buyer, { product: ['price', 'colour'], max: 1 });
  // @ts-expect-error: no such issue
  withPrivateConstraint(buyer, { bounds: { cost: { max: 1 } } });
});

test("a rectangle's bounds fit their issues", () => {
  hyperRectangles(shop, {
    rectangles: [{ bounds: { price: { min: 1 }, colour: { oneOf: ['red', 'blue'] } }, utility: 1 }],
  });
  // @ts-expect-error: no such issue
  hyperRectangles(shop, { rectangles: [{ bounds: { cost: { min: 1 } }, utility: 1 }] });
  // @ts-expect-error: no such value
  hyperRectangles(shop, { rectangles: [{ bounds: { colour: { oneOf: ['pink'] } }, utility: 1 }] });
  // @ts-expect-error: labels have no range
  hyperRectangles(shop, { rectangles: [{ bounds: { colour: { min: 1 } }, utility: 1 }] });
});

test('derived ufuns keep the type of their outcomes', () => {
  const product = nonlinearCombination([buyer, buyer], { combine: ([a, b]) => a * b });
  expectTypeOf(expDiscounted(normalize(rankOnly(weightedSum([product]))), { discount: 1 })).toEqualTypeOf<Ufun<Deal>>();
  expectTypeOf(rank(buyer, shop)[0]!.outcomes).toEqualTypeOf<Deal[]>();
});
