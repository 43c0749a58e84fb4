import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { affine, mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import {
  acceptNext,
  composeStrategy,
  frequencyModel,
  modelAccuracy,
  offerAbove,
  timeTarget,
} from '../components/index.ts';
import { metaController } from '../controllers/index.ts';
import { buyer, partiesOf, scripted, seller, space } from '../mechanism/sessions.fixtures.ts';
import { negotiate, negotiateAsync } from './negotiate.ts';
import { createSession } from './session.ts';

const exact = scripted(['accept'], { estimate: () => buyer });
const against = (estimate, more = {}) => ({
  nSteps: 3,
  scoreEstimates: true,
  parties: partiesOf(scripted([4], { estimate, ...more }), exact),
});

afterEach(() => vi.useRealTimers());

test('nobody is asked by default', () => {
  const estimate = vi.fn();
  expect(negotiate({ ...against(estimate), scoreEstimates: undefined })).not.toHaveProperty('estimates');
  expect(estimate).not.toHaveBeenCalled();
});

test('the accuracy is that of counting every pair', () => {
  const utilities = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 10, maxLength: 10 });
  const property = fc.property(utilities, utilities, (guessed, actual) => {
    const [estimate, truth] = [guessed, actual].map((all) => mapping(space, { utilities: ({ price }) => all[price] }));
    const signs = (all) => all.flatMap((a) => all.map((b) => Math.sign(a - b)));
    const dot = (a, b) => signs(a).reduce((sum, sign, at) => sum + sign * signs(b)[at], 0);
    const tau = dot(guessed, actual) / Math.sqrt(dot(guessed, guessed) * dot(actual, actual));
    const options = against(() => estimate);
    options.parties[1].ufun = truth;
    expect(negotiate(options).estimates[0].accuracy).toBeCloseTo(Number.isNaN(tau) ? 0 : (1 + tau) / 2, 12);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  ['missing', undefined, undefined],
  ['no method', { evaluate: () => 1 }, undefined],
  ['null', () => null, undefined],
  ['flat', () => ({ evaluate: () => 1 }), undefined],
  ['throwing', () => JSON.parse('{'), /JSON/],
  ['a number', () => 3, /an object with evaluate/],
  ['not finite', () => ({ evaluate: () => NaN }), /An estimated utility must be/],
])('an estimate that is %s scores 0 and changes nothing else', async (_, estimate, error) => {
  const later = typeof estimate === 'function' ? async () => estimate() : estimate;
  for (const result of [negotiate(against(estimate)), await negotiateAsync(against(later))]) {
    expect(result).toMatchObject({ agreement: { price: 4 }, faults: [] });
    expect(result.estimates).toEqual([{ accuracy: 0, error: error && expect.stringMatching(error) }, { accuracy: 1 }]);
  }
});

test('a promise is awaited between onEnd and onTearDown, and refused by negotiate', async () => {
  const calls = [];
  const estimate = () => new Promise((resolve) => setTimeout(() => calls.push('estimate') && resolve(seller)));
  const callbacks = { onEnd: () => calls.push('onEnd'), onTearDown: () => calls.push('onTearDown') };
  expect((await negotiateAsync(against(estimate, callbacks))).estimates[0]).toEqual({ accuracy: 1 });
  expect(calls).toEqual(['onEnd', 'estimate', 'onTearDown']);
  expect((await createSession(against(estimate)).runAsync()).estimates[0]).toEqual({ accuracy: 1 });
  expect(() => negotiate(against(estimate))).toThrow('estimate returned a promise. Use negotiateAsync');
});

test('a promise that never settles is given up', async () => {
  vi.useFakeTimers();
  const result = negotiateAsync(against(() => new Promise(() => {})));
  await vi.advanceTimersByTimeAsync(60_000);
  expect((await result).estimates).toEqual([
    { accuracy: 0, error: 'The estimate took more than 60 s.' },
    { accuracy: 1 },
  ]);
});

test('a huge space is judged by a sample, which the negotiator is told', () => {
  const huge = outcomeSpace({ a: integer(0, 1e9), b: integer(0, 1e9) });
  const asked = [];
  const estimate = (outcomes) => asked.push(outcomes.length) && { evaluate: ({ a }) => a };
  const party = { ufun: affine(huge, { weights: { a: 1, b: 1 } }), strategy: scripted(['end'], { estimate }) };
  const { estimates } = negotiate({ nSteps: 1, scoreEstimates: true, parties: [party, party] });
  expect(asked).toEqual([10_000, 10_000]);
  expect(estimates[0].accuracy).toBeCloseTo(0.75, 1);
});

test("a composed strategy publishes its model, also from a controller's seat", () => {
  const strategy = composeStrategy('mine', {
    offering: offerAbove(timeTarget()),
    acceptance: acceptNext(),
    estimate: frequencyModel(),
  });
  const alone = frequencyModel().create({ ufun: buyer });
  alone.observe({ price: 9 }, { relativeTime: 0 });
  const accuracy = (1 + modelAccuracy(alone, seller).kendall) / 2;
  for (const party of [{ ufun: buyer, strategy }, metaController({ ufun: buyer, strategy }).seat()]) {
    const parties = [party, { ufun: seller, strategy: scripted([9]) }];
    expect(negotiate({ nSteps: 3, scoreEstimates: true, parties }).estimates[0]).toEqual({ accuracy });
  }
});

test('it is for two parties', () => {
  const options = against(undefined);
  const refusal = 'scoreEstimates is for two parties, but there are 3';
  expect(() => negotiate({ ...options, parties: partiesOf([1], [2], [3]) })).toThrow(refusal);
  expect(() => createSession(options).join(options.parties[0])).toThrow(refusal);
});

test('a party that leaves before its set-up is not asked', async () => {
  const estimate = vi.fn(async () => seller);
  const session = createSession(against(estimate, { onSetUp: async () => {} }));
  session.leave(0);
  expect((await session.runAsync()).estimates[0]).toEqual({ accuracy: 0 });
  expect(estimate).not.toHaveBeenCalled();
});
