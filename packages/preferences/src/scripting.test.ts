import { categorical, continuous, generated, integer, outcomeSpace } from '@counteroffer/outcomes';
import { describe, expect, test } from 'vitest';
import {
  affine,
  expDiscounted,
  invert,
  linearAdditive,
  mapping,
  nonlinearAggregation,
  randomUfun,
  randomUfunPair,
  scale,
  ufunFromDefinition,
} from './index.ts';

const shop = outcomeSpace({ price: integer(0, 9), colour: categorical(['red', 'blue']) });
const price = (value) => value;
const deal = { price: 3, colour: 'blue' };

describe('ignored issues', () => {
  test('make no difference, whatever their kind', () => {
    const space = outcomeSpace({
      price: integer(0, 9),
      share: continuous(0, 1),
      tag: generated(() => 'a'),
      colour: categorical(['red', 'blue']),
    });
    const ignore = ['share', 'tag', 'colour'];
    for (const ufun of [
      linearAdditive(space, { values: { price }, weights: { price: 2 }, ignore }),
      affine(space, { weights: { price: 2 }, ignore }),
      nonlinearAggregation(space, {
        values: { price },
        ignore,
        aggregate: (scores) => 2 * Math.min(...Object.values(scores)),
      }),
    ]) {
      const outcome = { ...deal, share: 0.4, tag: 'b' };
      expect([ufun.evaluate(outcome), ufunFromDefinition(space, ufun.definition).evaluate(outcome)]).toEqual([6, 6]);
      expect(scale(ufun, 2).evaluate(outcome)).toBe(12);
      expect(invert(ufun).best().price).toBe(9);
    }
  });

  test('must be named, exist, and have no entry', () => {
    expect(() => linearAdditive(shop, { values: { price } })).toThrow('no entry for issue "colour"');
    expect(() => linearAdditive(shop, { values: {}, ignore: ['colour'] })).toThrow('no entry for issue "price"');
    expect(() => linearAdditive(shop, { values: { price }, ignore: ['color'] })).toThrow('"color"');
    expect(() => linearAdditive(shop, { values: { price }, ignore: 'colour' })).toThrow('a list of issue names');
    expect(() => affine(shop, { weights: { price: 1, colour: 0 }, ignore: ['colour'] })).toThrow('which is ignored');
  });
});

test("a mapping's default stands in for a throw only if asked to", () => {
  const utilities = (outcome) => ({ red: { worth: outcome.price } })[outcome.colour].worth;
  expect(() => mapping(shop, { utilities, default: -1 }).evaluate(deal)).toThrow(TypeError);
  const ufun = mapping(shop, { utilities, default: -1, defaultOnThrow: true });
  expect([ufun.evaluate(deal), ufun.evaluate({ price: 3, colour: 'red' }), invert(ufun).min()]).toEqual([-1, 3, -1]);
  expect([scale(ufun, 2).evaluate(deal), ufunFromDefinition(shop, ufun.definition).evaluate(deal)]).toEqual([-2, -1]);
  expect(() => mapping(shop, { utilities, defaultOnThrow: true })).toThrow('with defaultOnThrow, default');
  expect(() => mapping(shop, { utilities: () => Number.NaN, default: 0, defaultOnThrow: true }).evaluate(deal)).toThrow(
    'NaN',
  );
});

test('reserved values are drawn from a range by the seed, and change no utility', () => {
  const reservedRange = [0.2, 0.4];
  const draw = (seed) => [randomUfun(shop, { seed, reservedRange }), ...randomUfunPair(shop, { seed, reservedRange })];
  const drawn = Array.from({ length: 50 }, (_, seed) => draw(seed).slice(1))
    .flat()
    .map((it) => it.reservedValue);
  expect(new Set(drawn).size).toBe(100);
  expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([expect.closeTo(0.21, 1.7), expect.closeTo(0.39, 1.7)]);
  expect(draw(7).map((it) => it.reservedValue)).toEqual(draw(7).map((it) => it.reservedValue));
  expect(draw(7)[0].reservedValue).toBeGreaterThan(0.2);
  expect(draw(7).map((it) => it.definition)).toEqual(
    [randomUfun(shop, { seed: 7 }), ...randomUfunPair(shop, { seed: 7 })].map((it) => it.definition),
  );
  expect(() => randomUfun(shop, { reservedRange, reservedValue: 0 })).toThrow('not both');
  expect(() => randomUfunPair(shop, { reservedRange: [1, 0] })).toThrow('high end');
});

test('evaluate serves as a callback, and takes no index for a time', () => {
  const ufun = expDiscounted(affine(shop, { weights: { price: 1, colour: 0 }, reservedValue: 1 }), { discount: 0.5 });
  const outcomes = [deal, deal, null];
  const { evaluate } = ufun;
  for (const utilities of [
    outcomes.map(ufun.evaluate),
    outcomes.map(ufun.evaluate, ufun),
    outcomes.map(ufun.undiscounted().evaluate),
    Array.from(outcomes, ufun.evaluate),
    [...Float64Array.from(outcomes, ufun.evaluate)],
  ]) {
    expect(utilities).toEqual([3, 3, 1]);
  }
  expect([ufun.evaluate(deal, 1), evaluate.bind(ufun)(deal, 1), evaluate(deal, { step: 1 })]).toEqual([1.5, 1.5, 1.5]);
  expect(() => evaluate(deal, 0.5)).toThrow("a negotiator's state");
});
