import { categorical, integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { expectTypeOf, test } from 'vitest';
import { outside } from '../mechanism/outside.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { tough } from '../negotiators/index.ts';
import { negotiate, negotiateAsync } from './negotiate.ts';
import { createSession } from './session.ts';

const space = outcomeSpace({ price: integer(0, 9), delivery: categorical(['express', 'standard']) });
type Deal = OutcomeOf<typeof space>;
const ufun = linearAdditive(space, { values: { price: (price) => price, delivery: { express: 1, standard: 0 } } });
const general = { ufun, strategy: tough() };
const typed = defineStrategy<Deal>('typed', () => ({ propose: () => space.at(0), respond: () => 'reject' }));
const remote = defineStrategy('remote', () => ({ propose: async () => null, respond: async () => 'accept' }));

test("the result and the events have the space's outcome type", () => {
  const result = negotiate({
    nSteps: 1,
    parties: [general, { ufun, strategy: typed }],
    onEvent(event) {
      if (event.type === 'offer') expectTypeOf(event.outcome).toEqualTypeOf<Deal>();
      if (event.type === 'end') expectTypeOf(event.result.agreement).toEqualTypeOf<Deal | null>();
    },
  });
  expectTypeOf(result.agreement).toEqualTypeOf<Deal | null>();
  expectTypeOf(result.offers[0]!.outcome).toEqualTypeOf<Deal>();
  expectTypeOf(result.status).toEqualTypeOf<'agreement' | 'timedOut' | 'ended' | 'error'>();
  // @ts-expect-error: a misspelt issue
  result.agreement?.prise;
});

test('a strategy for other issues, or a misspelt option, does not compile', () => {
  const other = defineStrategy<{ rent: number }>('other', () => ({
    propose: () => ({ rent: 1 }),
    respond: () => 'end',
  }));
  // @ts-expect-error: other issues
  negotiate({ nSteps: 1, parties: [general, { ufun, strategy: other }] });
  // @ts-expect-error: the option is nSteps
  negotiate({ steps: 1, parties: [general, general] });
});

test('promises compile only where they are awaited', async () => {
  const parties = [general, { ufun, strategy: typed }, { ufun, strategy: remote }];
  expectTypeOf((await negotiateAsync({ nSteps: 1, parties })).agreement).toEqualTypeOf<Deal | null>();
  // @ts-expect-error: needs negotiateAsync
  negotiate({ nSteps: 1, parties });
});

test('moves from outside are typed', () => {
  const session = createSession({ nSteps: 1, parties: [general, { ufun, strategy: outside() }] });
  expectTypeOf(session.advance()?.offer).toEqualTypeOf<Deal | null | undefined>();
  session.play({ outcome: { price: 1, delivery: 'express' }, data: { text: 'Hello' } });
  // @ts-expect-error: a misspelt value
  session.play({ price: 1, delivery: 'expres' });
  // @ts-expect-error: a rejection is a counter-offer or null
  session.play('reject');
});
