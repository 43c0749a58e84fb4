import { createRng } from '@counteroffer/core';
import { categorical, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { expect, test } from 'vitest';
import {
  affine,
  affineValue,
  bruteForceInverter,
  continuousInverter,
  dynamicProgrammingInverter,
  extremes,
  halvesInverter,
  hyperRectangles,
  invert,
  linearAdditive,
  localSearchInverter,
  mapping,
  presortingInverter,
  randomUfun,
  randomUfunPair,
  samplingInverter,
  triangularValue,
  ufunFromDefinition,
} from './index.ts';

const small = outcomeSpace({ price: stepped(-1, 1, 0.05), lots: stepped(100, 300, 50) });
// Reading its `values` throws, so whatever passes here made no list.
const price = stepped(-5e6, 5e6, 0.01);
const huge = outcomeSpace({ price, speed: categorical(['slow', 'fast']) });
const speed = { slow: 0, fast: 1 };

test.each([
  bruteForceInverter,
  presortingInverter,
  halvesInverter,
  dynamicProgrammingInverter,
  continuousInverter,
  samplingInverter,
])('%o finds exact decimals', (build) => {
  const inverter = build(affine(small, { weights: { price: 1, lots: 1 } }));
  expect(inverter.bestIn([150.1, 150.33])).toEqual({ price: 0.3, lots: 150 });
});

test.each([
  ['a formula', affineValue({ slope: 1e-8 })],
  ['a function', (value) => 1e-8 * value],
])('10^9 prices are solved for to the cent, by %s', (_, value) => {
  const inverter = invert(linearAdditive(huge, { values: { price: value, speed } }));
  expect(inverter.worstIn([11.466e-8, 0.5])).toEqual({ price: 11.47, speed: 'slow' });
  expect(inverter.bestIn([0.5, 1 - 0.295e-8])).toEqual({ price: -0.3, speed: 'fast' });
  const rng = createRng(1);
  for (let draw = 0; draw < 50; draw++) expect(huge.contains({ ...inverter.oneIn([0, 1], { rng }) })).toBe(true);
  expect(huge.contains({ ...inverter.descending([0, 0.97]).next().value })).toBe(true);
});

test('a peak between two steps is met at the better one', () => {
  const ufun = linearAdditive(huge, { values: { price: triangularValue({ start: 0, peak: 11.468, end: 20 }), speed } });
  expect(extremes(ufun)).toMatchObject({ best: { price: 11.47 }, exact: true });
});

test('rectangles take the steps within their bounds, and local search stays on steps', () => {
  const rectangles = [{ bounds: { price: { min: 0.295, max: 4e6 } }, utility: 1 }];
  const ufun = hyperRectangles(huge, { rectangles });
  expect([0.29, 0.3, 4e6, 4000000.01].map((it) => ufun.evaluate({ price: it, speed: 'slow' }))).toEqual([0, 1, 1, 0]);
  expect(ufun.evaluate({ ...localSearchInverter(ufun, { moves: 500 }).best() })).toBe(1);
});

test('random ufuns run from 0 to 1 on steps, and are data', () => {
  for (const space of [small, huge, outcomeSpace({ x: stepped(0.1, 0.8, 0.1) })]) {
    for (const ufun of randomUfunPair(space, { seed: 3 })) {
      const { min, max, best } = extremes(ufunFromDefinition(space, JSON.parse(JSON.stringify(ufun.definition))));
      expect([min, max, ufun.evaluate(best)]).toEqual([0, 1, 1]);
    }
    expect(randomUfun(space, { kind: 'hyperRectangles' }).evaluate(space.at(0))).toBeGreaterThanOrEqual(0);
  }
});

test('a table is keyed by decimals', () => {
  expect(mapping(outcomeSpace({ price }), { utilities: { 11.47: 1 }, default: 0 }).evaluate({ price: 11.47 })).toBe(1);
});
