import { createRng } from '@counteroffer/core';
import { constrain, continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import {
  dynamicProgrammingInverter,
  halvesInverter,
  linearAdditive,
  withInverter,
  withPrivateConstraint,
} from '@counteroffer/preferences';
import { tough } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adapted, bargaining, cab, car, hillClimbing, tau, veto, war } from '../index.ts';
import { inIndexOrder } from './index-order.ts';
import { inUtilityOrder } from './utility-order.ts';

const spaceOf = (nIssues, size = 10) => outcomeSpace(repeatIssue(integer(0, size - 1), nIssues, (at) => `i${at}`));
const additive = (space, score, reservedValue = -1) =>
  linearAdditive(space, {
    values: Object.fromEntries(space.issues.map(({ name }, at) => [name, (value) => score(value, at)])),
    reservedValue,
  });
const digits = (outcome) => Object.values(outcome).join('');
function take(items, count) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
function refusingCar(context) {
  const inner = car().create(context);
  return { propose: (state) => inner.propose(state), respond: () => 'reject' };
}
const refusing = { name: 'refusing', create: refusingCar };
function offersOf(ufun, strategy, nSteps) {
  const parties = [
    { ufun, strategy },
    { ufun, strategy: refusing },
  ];
  return tau()
    .negotiate({ nSteps, parties })
    .offers.filter(({ party }) => party === 0)
    .map(({ outcome }) => digits(outcome));
}

test.each([halvesInverter, dynamicProgrammingInverter])('ties go by index under %o, however many there are', (make) => {
  const space = spaceOf(6, 4);
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(1, 2, 3, 1000), (seed, levels) => {
      const rng = createRng(seed);
      const scores = space.issues.map(() => Array.from({ length: 4 }, () => rng.int(levels)));
      const ufun = additive(space, (value, at) => scores[at][value]);
      const sorted = [...space].sort((a, b) => ufun.evaluate(b) - ufun.evaluate(a));
      const walked = Array.from(inUtilityOrder(withInverter(ufun, make), Infinity, 'down'), ({ outcome }) => outcome);
      expect(walked.map(digits)).toEqual(sorted.map(digits));
    }),
    { numRuns: 10 },
  );
});

test('pruning finds what a pass over all outcomes does', () => {
  const space = spaceOf(7, 5);
  fc.assert(
    fc.property(fc.nat(), fc.nat(8), fc.boolean(), (seed, tenths, isConstrained) => {
      const rng = createRng(seed);
      const scores = space.issues.map(() => Array.from({ length: 5 }, () => rng.int(4) / 10));
      const plain = additive(space, (value, at) => scores[at][value]);
      const allows = ({ i1, i3 }) => !isConstrained || i1 !== i3;
      const ufun = isConstrained ? withPrivateConstraint(plain, { issues: ['i1', 'i3'], allows }) : plain;
      const utilities = plain.evaluateAll();
      const indices = [...utilities.keys()].filter((index) => utilities[index] < tenths / 10);
      const expected = indices
        .reverse()
        .map((index) => space.at(index))
        .filter(allows);
      expect(take(inIndexOrder(ufun, [-Infinity, tenths / 10], 'falling'), 300)).toEqual(expected.slice(0, 300));
    }),
    { numRuns: 12 },
  );
});

test.each([12, 50])('on 10^%i outcomes, the strategies keep their order', (nIssues) => {
  const space = spaceOf(nIssues);
  const padded = (head, tail, fill = '0') => head + tail.padStart(nIssues - head.length, fill);
  const firstOnly = additive(space, (value, at) => (at === 0 ? value : 0), 3);
  expect(offersOf(firstOnly, cab(), 3)).toEqual(['0', '1', '2'].map((tail) => padded('9', tail)));
  expect(offersOf(firstOnly, war(), 2)).toEqual(['9', '8'].map((tail) => padded('2', tail, '9')));
  expect(offersOf(firstOnly, adapted({ strategy: tough() }), 50).filter((it) => it[0] === '9')).toHaveLength(50);

  const sum = additive(space, (value) => value, 1);
  expect(offersOf(sum, war(), 4)).toEqual([padded('', ''), ...['', '8', '98'].map((head) => padded(head, '', '9'))]);
  const constrained = withPrivateConstraint(firstOnly, { issues: ['i0', 'i1'], allows: ({ i1 }) => i1 < 9 });
  expect(offersOf(constrained, war(), 1)).toEqual([padded('28', '', '9')]);
});

test('a search by index that has no end in sight is given up', () => {
  const space = constrain(spaceOf(8), ({ i0 }) => i0 < 9);
  const ufun = additive(space, (value) => value, 20);
  expect(() => inIndexOrder(ufun, [-Infinity, 20], 'falling').next()).toThrow('None of the next 100,000 outcomes');
});

test('without a deadline, a session on a huge space times out after 100,000 steps', () => {
  const space = outcomeSpace({ id: integer(0, 1e12) });
  const counting = {
    name: 'counting',
    create: () => ({ propose: ({ step }) => ({ id: step }), respond: () => 'reject' }),
  };
  const party = { ufun: linearAdditive(space, { values: { id: (id) => id } }), strategy: counting };
  expect(tau().negotiate({ parties: [party, party] })).toMatchObject({ status: 'timedOut', step: 100_000 });
});

test('a continuous issue is refused by name, where it cannot be played', () => {
  const ufun = linearAdditive(outcomeSpace({ price: continuous(0, 1) }), { values: { price: (price) => price } });
  const optionsWith = (strategy) => ({
    nSteps: 5,
    parties: [
      { ufun, strategy },
      { ufun, strategy },
    ],
  });
  expect(() => tau().negotiate(optionsWith(tough()))).toThrow('tau needs finite issues, but "price" is continuous');
  expect(() => hillClimbing().negotiate(optionsWith())).toThrow('hillClimbing needs finite issues');
  expect(() => bargaining().negotiate(optionsWith(cab()))).toThrow('cab needs finite issues');
  expect(bargaining({ offering: 'unique' }).negotiate(optionsWith(tough())).agreement).toEqual({ price: 1 });
  expect(veto().negotiate(optionsWith()).status).toBe('agreement');
});
