import { invert } from '@counteroffer/preferences';
import { ask, askAsync, checkStrategy } from 'counteroffer/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptNext, composeStrategy } from '../components/index.ts';
import { anyRules, anyScripts, buyer, partiesOf, pricesOf, seller } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { negotiate, negotiateAsync } from './negotiate.ts';
import { createSession } from './session.ts';

const proposing = (propose, more = {}) => defineStrategy('proposing', () => ({ propose, ...more }));

test.each([
  [{ price: 4 }, 3, 'accept'],
  [{ price: 4 }, 4, 'accept'],
  [{ price: 4 }, 5, 'offer'],
  [{ outcome: { price: 4 }, data: 'Four?' }, 4, 'accept'],
  [{ price: 9 }, 8, 'offer'],
  ['end', 7, 'accept'],
  ['end', 8, 'end'],
  ['leave', 7, 'accept'],
  [null, 0, 'decline'],
])('with %j to send, an offer of %i gets %s', async (proposal, price, action) => {
  const situation = { ufun: buyer.withReservedValue(2), offer: { price } };
  const [atOnce, later] = [proposing(() => proposal), proposing(async () => proposal)];
  expect(ask(atOnce, situation).action).toBe(action);
  expect((await askAsync(later, situation)).action).toBe(action);
});

test('the next offer is worked out once a turn, and is the one that is sent', async () => {
  for (const deliver of [(it) => it, async (it) => it]) {
    let calls = 0;
    const counting = proposing(() => deliver({ price: 2 * calls++ }));
    const result = await negotiateAsync({ nSteps: 9, parties: partiesOf(counting, [5]) });
    expect(pricesOf(result).flatMap(([, party, price]) => (party === 0 ? [price] : []))).toEqual([0, 2, 4]);
    expect([calls, result.agreement]).toEqual([4, { price: 5 }]);
  }
});

test('after a wait, it asks again', () => {
  const answers = ['wait', { price: 7 }];
  const parties = partiesOf(
    [7],
    proposing(() => answers.shift()),
  );
  expect(negotiate({ nSteps: 1, parties }).agreement).toEqual({ price: 7 });
});

test('it plays as acceptNext does, under any rules', () => {
  const drawing =
    ({ space, rng }) =>
    () =>
      space.random(rng);
  const short = defineStrategy('drawing', (context) => ({ propose: drawing(context) }));
  const composed = composeStrategy('drawing', { offering: { create: drawing }, acceptance: acceptNext() });
  fc.assert(
    fc.property(anyRules, anyScripts, (rules, [, ...others]) => {
      const [played, expected] = [short, composed].map((it) =>
        negotiate({ ...rules, parties: partiesOf(it, ...others) }),
      );
      expect(played).toEqual(expected);
    }),
  );
});

test('a class keeps its private state and its callbacks, and a new ufun is used', () => {
  const heard = [];
  class Firm {
    #price = 4;
    propose() {
      return { price: this.#price };
    }
    onUfunChange() {
      heard.push('change');
    }
    onEnd({ agreement }) {
      heard.push(agreement.price - this.#price);
    }
  }
  const session = createSession({
    nSteps: 5,
    parties: partiesOf(
      defineStrategy('firm', () => new Firm()),
      [6],
    ),
  });
  session.step();
  session.setUfun(0, seller);
  session.run();
  expect(heard).toEqual(['change', 2]);
});

test('it keeps the laws of the testing kit', () => {
  const firm = defineStrategy('firm', ({ ufun }) => ({
    propose: (state) => (ufun.isRational(invert(ufun).best(), state) ? invert(ufun).best() : 'end'),
  }));
  checkStrategy(firm, { runs: 25, strict: true });
});

test.each([
  [proposing(() => null, { repsond: () => 'accept' }), /has "repsond" but no respond/],
  [proposing(() => null, { onEnded() {} }), /no callback "onEnded"/],
  [proposing(() => ({ price: 10 })), /price/],
  [proposing(() => 'accept'), /propose must return/],
  [proposing(async () => null), /negotiateAsync/],
  [{ name: 'byHand', create: () => ({ propose: () => null }) }, /Only defineStrategy fills in respond/],
])('mistake %# is named', (strategy, message) => {
  expect(() => negotiate({ nSteps: 2, parties: partiesOf([1], strategy) })).toThrow(message);
});
