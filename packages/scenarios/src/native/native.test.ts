import {
  categorical,
  constrain,
  continuous,
  discretize,
  generated,
  integer,
  listedSpace,
  outcomeSpace,
} from '@counteroffer/outcomes';
import {
  affineValue,
  constant,
  expDiscounted,
  linearAdditive,
  mapping,
  nonlinearCombination,
  normal,
  probabilistic,
  shift,
} from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { createScenario, readScenario, scenarioFromData, scenarioToData, tabulateScenario } from '../browser.ts';
import { changed, OWN_FILE } from '../samples.fixtures.ts';
import { difference, through } from '../scenarios.fixtures.ts';
import { EVERY_KIND } from './every-kind.fixtures.ts';

const alone = (ufun) => createScenario(ufun.space, { ufuns: { ufun } });
const viaJson = (scenario) => scenarioFromData(JSON.parse(JSON.stringify(scenarioToData(scenario))));

test.each(['yaml', 'json'])('every kind of ufun survives %s', async (syntax) => {
  expect(scenarioToData(await through(scenarioFromData(EVERY_KIND), { syntax }))).toStrictEqual(EVERY_KIND);
});

test('ufuns that share a space and a value function keep their bias and their minus infinity', async () => {
  const space = outcomeSpace({ a: integer(0, 3), b: continuous(0, 1) });
  const shared = affineValue({ slope: 0.3, bias: 0.1 });
  const plain = linearAdditive(space, { values: { a: shared, b: shared } });
  const biased = linearAdditive(space, { values: { a: shared, b: shared }, bias: 5, reservedValue: -2 });
  const scenario = createScenario(space, { ufuns: { plain, biased, twin: plain } });
  for (const copy of [viaJson(scenario), await through(scenario), await through(scenario, { format: 'negmas' })]) {
    expect(difference(copy, scenario)).toBe(0);
    expect(copy.profiles.map(({ ufun }) => [ufun.space === copy.space, ufun.reservedValue])).toEqual([
      [true, -Infinity],
      [true, -2],
      [true, -Infinity],
    ]);
  }
});

test('a list of outcomes keeps its order, also where it was thinned from a larger one', () => {
  const listed = listedSpace([
    { a: 3, b: 'x' },
    { a: 2, b: 'z' },
    { a: 1, b: 'y' },
  ]);
  for (const space of [listed, discretize(listed, { maxOutcomes: 2 })]) {
    const scenario = alone(linearAdditive(space, { values: { a: (a) => a, b: { x: 0, y: 5, z: 7 } } }));
    expect([...viaJson(scenario).space]).toEqual([...space]);
    expect(difference(viaJson(scenario), scenario)).toBe(0);
  }
});

describe('what holds a function', () => {
  const space = outcomeSpace({ a: integer(0, 3), b: continuous(0, 1) });
  const flat = (over) => constant(over, { utility: 1 });

  test.each([
    ['the function that scores issue "b"', linearAdditive(space, { values: { a: Math.sqrt, b: Math.sqrt }, cap: 2 })],
    [
      'the function that a mapping ufun holds',
      expDiscounted(mapping(space, { utilities: ({ a, b }) => a * b }), { discount: 0.5 }),
    ],
    ['the function that a probabilistic ufun holds', probabilistic(space, { utilities: ({ a }) => normal(a, 1) })],
    [
      'the function that a nonlinearCombination ufun holds',
      nonlinearCombination([flat(space)], { combine: ([u]) => -u }),
    ],
    ["the space's constraint", flat(constrain(space, ({ a, b }) => a > b))],
    [
      'issue "c", whose values come from a function',
      flat(outcomeSpace({ c: generated((rng) => rng.int(9)), d: categorical([1]) })),
    ],
  ])('says so of %s, and can be tabulated', (what, ufun) => {
    expect(() => scenarioToData(alone(ufun))).toThrow(new RegExp(`cannot express ${what}.*tabulateScenario`));
    const [{ ufun: copy }] = viaJson(tabulateScenario(alone(ufun), { levels: 3 })).profiles;
    const outcomes = [...discretize(ufun.space, { levels: 3 })];
    expect([...copy.space]).toEqual(outcomes);
    expect(outcomes.map((it) => copy.evaluate(it, 2))).toEqual(outcomes.map((it) => ufun.evaluate(it, 2)));
    expect(copy.kind === 'probabilistic').toBe(ufun.kind === 'probabilistic');
  });

  test('a table that would be too long is refused at once', () => {
    const huge = outcomeSpace({ a: integer(1, 1e6), b: integer(1, 1e6) });
    expect(() => tabulateScenario(alone(mapping(huge, { utilities: () => 1 })))).toThrow(
      /1,000,000,000,000 outcomes.*maxOutcomes/,
    );
  });
});

test.each([
  ['counteroffer: 1', 'counteroffer: 3', 'line 1: counteroffer is 3, but this release reads only versions 1 and 2'],
  ['counteroffer: 1', '', 'line 2: the top level has no version.'],
  ['reservedValue', 'reservedvalue', 'line 7: profiles[0].reservedvalue is not known here.'],
  ['kind: integer, ', '', 'line 4: issues[1] has no "kind". A range is "integer" or "continuous".'],
  ['price: 0.4', 'Price: 0.4', 'line 8: profiles[0].weights has no weight for issue "price". It has "Price", which'],
  [
    '10: 0.25',
    '1O: 0.25',
    'line 10: profiles[0].values.drink has no entry for value "10" of issue "drink". It has "1O"',
  ],
  ['kind: affine, ', '', 'line 11: profiles[0].values.price has no "kind". A formula is one of "affine"'],
  ['max: 3', 'max: 0', 'line 4: integer(1, 0): the bounds must be'],
  ['10: 0.25', '10: 0.25, tea: 0', 'line 10: profiles[0].values.drink.tea is not a value of issue "drink".'],
  ['price: 0.4', 'price: 0.4, price: 0.5', 'line 8: profiles[0].weights.price is set twice.'],
  ['price: 0.4', 'price: 40%', 'line 8: profiles[0].weights.price must be a finite number, but is "40%".'],
])('refuses %j as %j', async (from, to, message) => {
  await expect(readScenario({ name: 'bar.yaml', content: changed(OWN_FILE, from, to) })).rejects.toThrow(
    `bar.yaml, ${message}`,
  );
});

test('refuses data that is not plain, or refers to itself', () => {
  expect(() => scenarioFromData({ ...EVERY_KIND, name: () => 'a' })).toThrow('a function is not plain data');
  const loop = { ...EVERY_KIND };
  expect(() => scenarioFromData(Object.assign(loop, { profiles: [loop] }))).toThrow('nested more than 64 deep');
});

test('refuses a few ranges that stand for very many scores', () => {
  const issues = Array.from({ length: 400 }, (_, at) => ({ name: `${at}`, kind: 'integer', min: 1, max: 60_000 }));
  expect(() => scenarioFromData({ counteroffer: 1, issues, profiles: [{}] })).toThrow('would score 24,000,000 values');
});

test('a shifted discount survives our own format, and the others refuse it by name', async () => {
  const plain = linearAdditive(outcomeSpace({ a: integer(0, 1) }), { values: { a: { 0: 0, 1: 0.5 } } });
  const scenario = alone(shift(expDiscounted(plain, { discount: 0.5, factor: 'relativeTime' }), 0.25));
  expect((await through(scenario)).profiles[0].ufun.evaluate({ a: 1 }, 1)).toBe(0.5);
  for (const format of ['genius', 'negmas']) {
    await expect(through(scenario, { format })).rejects.toThrow('a discount that fades toward 0.25');
  }
});
