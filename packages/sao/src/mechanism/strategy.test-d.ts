import { categorical, integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { expectTypeOf, test } from 'vitest';
import type { AsyncNegotiator, EstimatingNegotiator, Negotiator } from './negotiator.ts';
import { type AsyncStrategy, defineStrategy, type Strategy } from './strategy.ts';

const space = outcomeSpace({ price: integer(0, 9), delivery: categorical(['express', 'standard']) });
type Deal = OutcomeOf<typeof space>;

test('a strategy that answers at once is a Strategy', () => {
  const plain = defineStrategy('plain', ({ space, rng }) => ({
    propose: () => space.random(rng),
    respond: () => 'accept',
  }));
  expectTypeOf(plain).toEqualTypeOf<Strategy>();
});

test('a strategy that answers with promises is an AsyncStrategy, with no annotation', () => {
  const bare = defineStrategy('bare', () => ({ propose: async () => 'end', respond: async () => 'accept' }));
  const full = defineStrategy('full', ({ space, rng, ufun }) => ({
    propose: async () => space.random(rng),
    async respond(state) {
      await Promise.resolve();
      return ufun.evaluate(state.offer) > 0.5 ? 'accept' : 'reject';
    },
  }));
  const mixed = defineStrategy('mixed', ({ space }) => ({ propose: () => space.at(0), respond: async () => 'reject' }));
  const silent = defineStrategy('silent', (_) => ({
    propose: () => new Promise(() => {}),
    respond: () => new Promise((resolve) => setTimeout(() => resolve('accept'), 10)),
  }));
  const typed = defineStrategy<Deal>('typed', (_) => ({
    propose: async () => ({ price: 1, delivery: 'express' }),
    respond: (_state) => Promise.resolve('accept'),
  }));
  expectTypeOf(bare).toEqualTypeOf<AsyncStrategy>();
  expectTypeOf(full).toEqualTypeOf<AsyncStrategy>();
  expectTypeOf(mixed).toEqualTypeOf<AsyncStrategy>();
  expectTypeOf(silent).toEqualTypeOf<AsyncStrategy>();
  expectTypeOf(typed).toEqualTypeOf<AsyncStrategy<Deal>>();
});

test('a strategy that knows its issues is held to them', () => {
  const typed = defineStrategy<Deal>('typed', () => ({
    propose: ({ step }) =>
      step > 0 ? { price: 1, delivery: 'express' } : { outcome: { price: 0, delivery: 'standard' }, data: 'Hello' },
    respond: ({ offer }) => (offer.delivery === 'express' ? 'accept' : 'reject'),
    onEnd: ({ agreement }) => void expectTypeOf(agreement).toEqualTypeOf<Deal | null>(),
  }));
  const constant = defineStrategy<Deal>('constant', () => ({
    propose: () => ({ price: 1, delivery: 'express' }),
    respond: () => 'reject',
  }));
  expectTypeOf(typed).toEqualTypeOf<Strategy<Deal>>();
  expectTypeOf(constant).toEqualTypeOf<Strategy<Deal>>();

  const respond = () => 'reject' as const;
  // @ts-expect-error: a misspelt issue
  defineStrategy<Deal>('issue', () => ({ propose: () => ({ prise: 1, delivery: 'express' }), respond }));
  // @ts-expect-error: a misspelt value
  defineStrategy<Deal>('value', () => ({ propose: () => ({ price: 1, delivery: 'expres' }), respond }));
  // @ts-expect-error: a misspelt value, promised
  defineStrategy<Deal>('later', () => ({ propose: async () => ({ price: 1, delivery: 'expres' }), respond }));
});

test('only the known responses compile', () => {
  // @ts-expect-error: not a response
  defineStrategy('typo', () => ({ propose: () => null, respond: () => 'acept' }));
  // @ts-expect-error: there is nothing to accept
  defineStrategy('eager', () => ({ propose: () => 'accept', respond: () => 'accept' }));
  // @ts-expect-error: propose is missing
  defineStrategy('half', () => ({ respond: () => 'accept' }));
});

test('respond may be left out, and what is made has one all the same', () => {
  const plain = defineStrategy('plain', ({ space }) => ({ propose: ({ step }) => space.at(step) }));
  const later = defineStrategy('later', () => ({ propose: async () => 'end' }));
  const typed = defineStrategy<Deal>('typed', () => ({ propose: async () => ({ price: 1, delivery: 'express' }) }));
  expectTypeOf(plain).toEqualTypeOf<Strategy>();
  expectTypeOf(later).toEqualTypeOf<AsyncStrategy>();
  expectTypeOf(typed).toEqualTypeOf<AsyncStrategy<Deal>>();
  expectTypeOf<ReturnType<Strategy['create']>['respond']>().toBeFunction();
  // @ts-expect-error: a misspelt value
  defineStrategy<Deal>('value', () => ({ propose: () => ({ price: 1, delivery: 'expres' }) }));
});

test("a negotiator's methods can call each other, as in release 1.0.0", () => {
  const asking = defineStrategy('asking', ({ space }) => ({
    propose(state) {
      return this.respond({ ...state, offer: space.at(0) }) === 'accept' ? space.at(0) : null;
    },
    respond: () => 'accept',
  }));
  const comparing = defineStrategy('comparing', ({ space }) => ({
    propose: () => space.at(0),
    respond(state) {
      return this.propose(state) === state.offer ? 'accept' : 'reject';
    },
  }));
  expectTypeOf(asking).toEqualTypeOf<Strategy>();
  expectTypeOf(comparing).toEqualTypeOf<Strategy>();
});

test('a member named estimate may be anything, as in release 1.0.0', () => {
  class Guesser implements Negotiator, AsyncNegotiator {
    private estimate = 0.5;
    propose = () => null;
    respond = () => (this.estimate > 0 ? ('accept' as const) : ('reject' as const));
  }
  const byNumber = defineStrategy('byNumber', () => ({ propose: () => null, respond: () => 'end', estimate: 0.5 }));
  const byPrice = defineStrategy('byPrice', () => ({
    propose: () => null,
    respond: () => 'end',
    estimate: (price: number) => price / 2,
  }));
  const byHand: Strategy = { name: 'byHand', create: () => new Guesser() };
  expectTypeOf(defineStrategy('byClass', () => new Guesser())).toEqualTypeOf<typeof byHand>();
  expectTypeOf(byNumber).toEqualTypeOf<Strategy>();
  expectTypeOf(byPrice).toEqualTypeOf<Strategy>();
});

test('a published estimate and a new ufun have the type of the outcomes', () => {
  defineStrategy<Deal>('learner', () => ({
    propose: () => null,
    onUfunChange: ({ ufun }) => void expectTypeOf(ufun.space.at(0)).toEqualTypeOf<Deal>(),
    estimate(outcomes) {
      expectTypeOf(outcomes).toEqualTypeOf<readonly Deal[]>();
      return { evaluate: ({ price }) => price };
    },
  }));
  // @ts-expect-error: not an estimate
  const wrong: EstimatingNegotiator = { propose: () => null, respond: () => 'end', estimate: () => 0.5 };
  expectTypeOf(wrong).toExtend<Negotiator>();
});
