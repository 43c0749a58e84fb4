import { continuous, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { defineStrategy } from '../mechanism/strategy.ts';
import { resumeSession } from '../sessions/resume.ts';
import { createSession } from '../sessions/session.ts';

const space = outcomeSpace({ a: continuous(0, 1), b: continuous(0, 1) });
const sum = ({ a, b }) => a + b;

function optionsOf(proposal, utilities = sum) {
  const strategy = defineStrategy('fixed', () => ({ propose: () => proposal, respond: () => 'reject' }));
  const party = { ufun: mapping(space, { utilities }), strategy };
  return { nSteps: 5, parties: [party, party] };
}

function saved(options) {
  const session = createSession(options);
  session.step();
  return session.checkpoint();
}

const elsewhere = (checkpoint) => ({ ...checkpoint, arithmetic: 'another' });

test('other last digits, in an outcome or its data, leave the saved offer standing', () => {
  const offerOf = (a) => ({ outcome: { a, b: 0.5 }, data: { aim: a, message: `I want ${a}.` } });
  const checkpoint = saved(optionsOf(offerOf(0.1 + 0.2)));
  const session = resumeSession(checkpoint, optionsOf(offerOf(0.3)));
  session.step();
  expect(session.offers.map(({ outcome }) => outcome.a)).toEqual([0.1 + 0.2, 0.1 + 0.2, 0.3, 0.3]);
  expect(() => resumeSession(checkpoint, optionsOf(offerOf(0.3000001)))).toThrow('now answers');
});

test('another outcome of the same utility passes only if the arithmetic may have been another', () => {
  const checkpoint = saved(optionsOf({ a: 0.25, b: 0.5 }));
  const tipped = optionsOf({ a: 0.5, b: 0.25 });
  expect(() => resumeSession(checkpoint, tipped)).toThrow('now answers');
  const session = resumeSession(elsewhere(checkpoint), tipped);
  expect(session.offers[1].outcome).toEqual({ a: 0.25, b: 0.5 });
  expect(resumeSession(session.checkpoint(), tipped).offers).toEqual(session.offers);
});

test.each([
  ['another utility', { a: 0.5, b: 0.26 }, sum],
  ['other data', { outcome: { a: 0.25, b: 0.5 }, data: 'Last offer' }, sum],
  ['no offer', null, sum],
  ['another outcome, where all are worth the same', { a: 0.5, b: 0.25 }, () => 0],
])('no arithmetic explains %s', (_, proposal, utilities) => {
  const checkpoint = elsewhere(saved(optionsOf({ a: 0.25, b: 0.5 }, utilities)));
  expect(() => resumeSession(checkpoint, optionsOf(proposal, utilities))).toThrow('now answers');
});

test('a ufun fits though a last digit tips the rounding of a utility', () => {
  const withPeak = (peak) => optionsOf({ a: 0, b: 0 }, ({ a }) => (a > 0.9 ? peak : a));
  const checkpoint = saved(withPeak(1.0000000005 + 4e-16));
  expect(resumeSession(checkpoint, withPeak(1.0000000005 - 4e-16)).offers).toHaveLength(2);
  expect(() => resumeSession(checkpoint, withPeak(1.0000000004))).toThrow('gives other utilities');
});
