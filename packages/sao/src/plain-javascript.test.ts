import {
  categorical,
  constrain,
  continuous,
  generated,
  integer,
  invalidValue,
  listedSpace,
  outcomeSpace,
} from '@counteroffer/outcomes';
import { affine, normal, uniform } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { alwaysAccept, defineStrategy, micro, negotiate, paretoSeeker, tough } from './index.ts';

// Slips that the compiler would catch, or that it cannot.

const space = outcomeSpace({ price: integer(0, 3) });
const seller = { ufun: affine(space, { weights: { price: 1 } }), strategy: tough() };

function playWith(members) {
  const strategy = defineStrategy('mine', () => ({ propose: () => null, respond: () => 'accept', ...members }));
  return negotiate({ nSteps: 2, parties: [seller, { ...seller, strategy }] });
}

test.each(['onPartnerProposal', 'on_negotiation_end'])('the misspelt callback %s is refused', (name) => {
  expect(() => playWith({ [name]() {} })).toThrow(`There is no callback "${name}". The callbacks are onStart, `);
});

test('a negotiator may have members of its own', () => {
  expect(playWith({ once() {}, onTarget: true }).status).toBe('agreement');
});

test.each([tough, micro, alwaysAccept, paretoSeeker])('%o does not ignore an option', (strategy) => {
  expect(() => strategy({ acceptSame: true })).toThrow('has no option "acceptSame". Its options are name.');
});

test('too few parties are counted', () => {
  expect(() => negotiate({ nSteps: 2, parties: [seller] })).toThrow('an array of two or more, but has 1.');
});

test('a Set in place of an array is named', () => {
  expect(() => categorical(new Set(['a', 'b']))).toThrow('a Set of 2');
});

test.each([undefined, Math.random, 7])('a draw from %o says what it needs', (rng) => {
  const spaces = [space, listedSpace([{ a: 1 }]), constrain(space, () => true)];
  const issues = [categorical(['a']), continuous(0, 1), generated((stream) => stream.int(9))];
  for (const source of [...spaces, ...issues, uniform(0, 1), normal(0, 1)]) {
    expect(() => source.random(rng)).toThrow('rng must be a stream from createRng');
  }
  expect(() => invalidValue(issues[0], rng)).toThrow('rng must be a stream from createRng');
});
