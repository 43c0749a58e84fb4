import { outcomeSpace, stepped } from '@counteroffer/outcomes';
import { affine, withPrivateConstraint } from '@counteroffer/preferences';
import { alwaysAccept, timeBased } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { ask, checkStrategy } from './index.ts';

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
