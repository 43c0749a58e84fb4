import { manualClock } from '@counteroffer/core';
import { outcomeSpace, stepped } from '@counteroffer/outcomes';
import { affine, constant, withPrivateConstraint } from '@counteroffer/preferences';
import { alwaysAccept, negotiate, timeBased } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { thrownBy } from './deal.fixtures.ts';
import { ask, checkStrategy, scripted } from './index.ts';

const space = outcomeSpace({ price: stepped(0, 1e7, 0.01) });
const ufun = withPrivateConstraint(affine(space, { weights: { price: 1 } }), { bounds: { price: { max: 11.47 } } });

test('the laws are checked on 10^9 steps, and under a private constraint', () => {
  for (const given of [{ space }, { ufun }]) {
    expect(() => checkStrategy(timeBased(), { ...given, runs: 10 })).not.toThrow();
    expect(() => checkStrategy(alwaysAccept(), given)).toThrow('rational');
  }
});

test("a scripted partner may offer what breaks the strategy's constraint", () => {
  expect(ask(timeBased(), { ufun, offer: { price: 12 } }).outcome).toEqual({ price: 11.47 });
});

test.each([2, 3])('the printed code plays the same moves under a private constraint, with %d parties', (count) => {
  const strategy = timeBased();
  const plain = ({ moves, result }) =>
    result.utilities.length !== count || !moves.some(({ outcome }) => outcome?.price > 11.47);
  const { message, trace } = thrownBy(() =>
    checkStrategy(strategy, { ufun, cases: { threeParties: true }, laws: { plain } }),
  );
  const source = message.split('found:\n\n')[1].split('\n\n')[0].replace('negotiate(', 'return negotiate(');
  const scope = { constant, manualClock, negotiate, scripted, strategy, ufun };
  const { offers, reason } = new Function(...Object.keys(scope), source)(...Object.values(scope));
  expect(offers.some(({ outcome }) => outcome.price > 11.47)).toBe(true);
  expect(trace.result).toMatchObject({ offers, reason });
});
