import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive, randomUfun } from '@counteroffer/preferences';
import {
  acceptNext,
  alwaysAccept,
  bayesianModel,
  composeStrategy,
  defineStrategy,
  frequencyModel,
  offerAbove,
  reservedValueModel,
  timeBased,
  timeTarget,
  tough,
  zeroSumModel,
} from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { checkLearning, checkLearningAsync } from './check-learning.ts';
import { altered, counting, noise, observing } from './learners.fixtures.ts';

const composed = (acceptance) =>
  composeStrategy('composed', { offering: offerAbove(timeTarget()), acceptance, estimate: frequencyModel() });
const ownTastes = altered(zeroSumModel(), (_, { ufun }) => ({ evaluate: (outcome) => ufun.evaluate(outcome) }));

describe('with the default options', () => {
  test.each([
    ['the frequency', frequencyModel()],
    ['the Bayesian', reservedValueModel(bayesianModel())],
    ['a plain counting', counting()],
    ["a strategy's", observing(['partner'])],
    ["a composed strategy's", composed(acceptNext())],
  ])('%s model passes', (_, learner) => {
    const { learnt, prior, baseline } = checkLearning(learner);
    expect(learnt).toBeGreaterThan(0.45);
    expect(Math.max(Math.abs(prior), Math.abs(baseline))).toBeLessThan(0.15);
  });

  test.each([
    ['learns nothing', zeroSumModel()],
    ['learns nothing', observing([])],
    ['learns too little', noise()],
    ['learns backwards', counting(-1)],
    ['learning from its own offers', observing(['own'])],
    ['learning from its own offers', observing(['own', 'partner'])],
    ['takes its own preferences', ownTastes],
    ['publishes no estimate', timeBased()],
  ])('learner %# fails with: %s', (message, learner) => {
    expect(() => checkLearning(learner)).toThrow(
      expect.objectContaining({ code: 'failed-check', message: expect.stringContaining(message) }),
    );
  });
});

describe("on one's own scenarios", () => {
  const space = outcomeSpace({ food: categorical(['pizza', 'sushi', 'curry']), guests: integer(1, 9) });
  const [mine, theirs] = [1, 2].map((seed) => randomUfun(space, { seed, reservedValue: 0.5 }));
  const options = { scenarios: { party: [mine, theirs] }, runs: 3 };

  test('knowing the answer is not learning', () => {
    const oracle = altered(zeroSumModel(), () => ({ evaluate: (outcome) => theirs.evaluate(outcome) }));
    expect(() => checkLearning(oracle, options)).toThrow(/learns nothing.*at the end +1\.00.*before any offer +1\.00/s);
  });

  test('the figures are the taus of the estimates', () => {
    const price = outcomeSpace({ price: integer(0, 3) });
    const [buyer, seller] = [-1, 1].map((sign) => linearAdditive(price, { values: { price: (it) => sign * it } }));
    const scenarios = { price: [buyer, seller] };
    const flat = altered(zeroSumModel(), () => ({ evaluate: () => 0 }));
    // The best price above the other three, which tie: 3 of 6 pairs are in order, and 3 are not told apart.
    const report = checkLearning(counting(), { scenarios, partners: { tough: tough() }, baseline: flat, runs: 2 });
    expect(report).toEqual({ learnt: expect.closeTo(3 / Math.sqrt(3 * 6)), prior: 0, baseline: 0 });
    expect(() => checkLearning(counting(), { scenarios, runs: 2 })).toThrow(/the zero-sum guess +1\.00/);
  });

  test('a space is all that the learner sees', () => {
    const seen = new Set();
    const spy = altered(counting(), (_, { ufun }) => seen.add(ufun.space));
    checkLearning(spy, { space, runs: 12 });
    expect([...seen]).toEqual([space]);
  });
});

test('the baseline can be a model that learns', () => {
  const options = { margin: 0.02, runs: 24 };
  expect(checkLearning(frequencyModel(), { ...options, baseline: counting() }).baseline).toBeGreaterThan(0.4);
  expect(() => checkLearning(counting(), { ...options, baseline: frequencyModel() })).toThrow(
    'beat the baseline model',
  );
});

test('a strategy that stops before it could learn is told so', () => {
  const hasty = defineStrategy('hasty', (context) => ({
    ...observing([]).create(context),
    respond: () => 'accept',
  }));
  expect(() => checkLearning(hasty, { runs: 6, partners: { eager: alwaysAccept() } })).toThrow(
    'It saw only 1.0 offers',
  );
});

test('answers and estimates may be promises', async () => {
  const slow = defineStrategy('slow', (context) => {
    const inner = observing(['partner']).create(context);
    return { ...inner, respond: async (state) => inner.respond(state), estimate: async () => inner.estimate() };
  });
  expect(await checkLearningAsync(slow, { runs: 8 })).toEqual(checkLearning(observing(['partner']), { runs: 8 }));
  const late = defineStrategy('late', (context) => ({ ...observing([]).create(context), estimate: async () => null }));
  for (const strategy of [slow, late]) expect(() => checkLearning(strategy)).toThrow('checkLearningAsync');
});

test.each([
  [[frequencyModel], 'with its parentheses'],
  [[{ create: () => ({ evaluate: () => 0 }) }], "A model's observe must be a function"],
  [[altered(counting(), () => ({ evaluate: () => Number.NaN }))], /What it gives for .* NaN/],
  [[altered(counting(), () => ({ observe: () => null.count }))], /failed in step \d against "boulware"/],
  [[counting(), { baseline: zeroSumModel }], 'baseline.create'],
  [[counting(), { scenarios: {} }], 'one or more by name'],
  [[counting(), { partners: { hard: tough } }], 'partners: "hard" must be a strategy'],
  [[counting(), { runs: 0 }], 'runs'],
])('misuse %# is explained', (args, message) => {
  expect(() => checkLearning(...args)).toThrow(message);
});
