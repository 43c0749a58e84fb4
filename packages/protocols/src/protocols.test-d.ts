import { categorical, integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { type AsyncStrategy, defineStrategy, type NegotiationResult, type Strategy, tough } from '@counteroffer/sao';
import { expectTypeOf, test } from 'vitest';
import { adapted, cab, defineProtocol, defineVoter, tau, veto } from './index.ts';

const space = outcomeSpace({ price: integer(0, 9), delivery: categorical(['express', 'standard']) });
type Deal = OutcomeOf<typeof space>;
const ufun = linearAdditive(space, { values: { price: (price) => price, delivery: { express: 1, standard: 0 } } });

test("a result has the parties' outcome type", () => {
  const firm = defineStrategy<Deal>('firm', () => ({ propose: () => ({ price: 9, delivery: 'express' }) }));
  const parties = [
    { ufun, strategy: cab() },
    { ufun, strategy: adapted({ strategy: firm }) },
  ];
  expectTypeOf(tau().negotiate({ parties })).toEqualTypeOf<NegotiationResult<Deal>>();
  expectTypeOf(tau().negotiateAsync({ parties })).toEqualTypeOf<Promise<NegotiationResult<Deal>>>();
  // @ts-expect-error: a rule of alternating offers alone
  tau().negotiate({ parties, hideProposer: true });
});

test('a voter may know its issues', () => {
  const thrifty = defineVoter<Deal>('thrifty', () => ({
    vote: ({ proposal }) => proposal.price < 5,
    confirm: () => true,
  }));
  const result = veto().negotiate({ nSteps: 5, parties: [{ ufun }, { ufun, strategy: thrifty }] });
  expectTypeOf(result.agreement).toEqualTypeOf<Deal | null>();
  // @ts-expect-error: there is no such issue
  defineVoter<Deal>('misspelt', () => ({ vote: ({ proposal }) => proposal.cost < 5, confirm: () => true }));
});

test('an adapted strategy is asynchronous only if its own is', () => {
  const slow = defineStrategy('slow', () => ({ propose: async () => null }));
  expectTypeOf(adapted({ strategy: tough() })).toEqualTypeOf<Strategy>();
  expectTypeOf(adapted({ strategy: slow })).toEqualTypeOf<AsyncStrategy>();
});

test('each reply has its type', () => {
  defineProtocol({
    name: 'typed',
    *play(session) {
      const offer = yield* session.propose(0);
      expectTypeOf(yield* session.respond(1, offer!)).toEqualTypeOf<boolean>();
      expectTypeOf(yield* session.ask(0, 'bid', {}, Number)).toEqualTypeOf<number | null>();
      return null;
    },
  });
});
