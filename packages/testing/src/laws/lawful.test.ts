import { constrain, generated, integer, outcomeSpace } from '@counteroffer/outcomes';
import { invert } from '@counteroffer/preferences';
import { defineStrategy } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { variant } from '../deal.fixtures.ts';
import { checkStrategy } from '../index.ts';

class Counting {
  #turns = 0;
  #ufun;
  constructor(ufun) {
    this.#ufun = ufun;
  }
  propose(state) {
    const best = invert(this.#ufun).best();
    return this.#turns++ % 2 === 0 && this.#ufun.isRational(best, state) ? best : null;
  }
  respond() {
    return 'reject';
  }
}

const targets = new WeakMap();
const always = (response, proposal) => variant(() => ({ respond: () => response, propose: () => proposal }));

test.each([
  ['concedes to its reserved value', variant()],
  ['never offers', always('reject', null)],
  ['ends at once', always('end', 'end')],
  ['leaves at once', always('leave', 'leave')],
  ['never responds', always('noResponse', null)],
  ['waits for good', always('wait', 'wait')],
  ['is a class with private state', defineStrategy('class', ({ ufun }) => new Counting(ufun))],
  [
    'has a getter that is not ready as it is set up',
    defineStrategy('getter', (context) =>
      Object.defineProperty(variant().create(context), 'last', { enumerable: true, get: () => [][0].utility }),
    ),
  ],
  ['is frozen', defineStrategy('frozen', (context) => Object.freeze(variant().create(context)))],
  [
    'goes right to its reserved value, with an allowance for rounding',
    variant(({ ufun, inverter }) => ({
      propose: () => inverter.worstIn([ufun.reservedValue - 1e-9, Infinity]),
      respond: ({ offer }) => (ufun.evaluate(offer) >= ufun.reservedValue - 1e-9 ? 'accept' : 'reject'),
    })),
  ],
  [
    'compares discounted utilities',
    variant(({ ufun }) => ({
      respond: (state) => (ufun.evaluate(state.offer, state) >= ufun.evaluate(null, state) ? 'accept' : 'reject'),
    })),
  ],
  [
    'draws from its stream',
    variant(({ ufun, inverter, rng }) => ({ propose: () => inverter.oneIn([ufun.reservedValue, Infinity], { rng }) })),
  ],
  [
    'calls Math.random to no effect',
    variant((_, lawful) => ({ propose: (state) => Math.random() < 2 && lawful.propose(state) })),
  ],
  [
    'caches by ufun across sessions',
    variant(({ ufun, inverter }) => {
      if (!targets.has(ufun)) targets.set(ufun, inverter.bestIn([ufun.reservedValue, Infinity]));
      return { propose: () => targets.get(ufun) };
    }),
  ],
  [
    'reuses one record for its offers, and sends data',
    variant((_, lawful) => {
      const outcome = {};
      const propose = (state) => {
        const offer = lawful.propose(state);
        return offer === 'end' ? offer : { outcome: Object.assign(outcome, offer), data: { step: state.step } };
      };
      return { propose };
    }),
  ],
])('a strategy that %s passes', (_, strategy) => {
  expect(() => checkStrategy(strategy, { runs: 80 })).not.toThrow();
});

test.each([
  ['with a constraint', constrain(outcomeSpace({ x: integer(0, 9), y: integer(0, 9) }), ({ x, y }) => x + y < 9)],
  ['with a generated issue', outcomeSpace({ x: integer(0, 3), id: generated((rng) => rng.int(9)) })],
  [
    'with odd names',
    outcomeSpace([
      ['__proto__', integer(0, 3)],
      ['outcome', integer(1, 1)],
    ]),
  ],
])('a lawful strategy passes on a space %s', (_, space) => {
  expect(() => checkStrategy(variant(), { space, runs: 20 })).not.toThrow();
});
