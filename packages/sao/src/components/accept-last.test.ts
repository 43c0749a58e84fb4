import { manualClock } from '@counteroffer/core';
import { describe, expect, test } from 'vitest';
import { buyer, partiesOf, scripted, seller } from '../mechanism/sessions.fixtures.ts';
import { niceTitForTat, tough } from '../negotiators/index.ts';
import { negotiate } from '../sessions/negotiate.ts';
import { acceptAfter, acceptLast, allOf, composeStrategy, offerAbove } from './index.ts';

const holdingOut = (acceptance = acceptLast()) =>
  composeStrategy('out', { offering: offerAbove(Infinity), acceptance });

describe.each([1, 2, 7])('in %i steps', (nSteps) => {
  test('the second mover accepts in its last turn, and no sooner', () => {
    const result = negotiate({ nSteps, parties: partiesOf(tough(), holdingOut()) });
    expect([result.agreement, result.step]).toEqual([{ price: 0 }, nSteps - 1]);
  });

  test.each([acceptLast(), allOf(acceptAfter(0.8), acceptLast())])(
    'the first mover has its last offer (%#)',
    (rule) => {
      expect(negotiate({ nSteps, parties: partiesOf(holdingOut(rule), tough()) }).offers).toHaveLength(2 * nSteps);
    },
  );
});

test.each([
  [7, { status: 'agreement', step: 6 }],
  [8, { status: 'timedOut' }],
])('with a turn to each of %i steps, only the last mover gives way', (nSteps, result) => {
  expect(negotiate({ nSteps, oneOfferPerStep: true, parties: partiesOf(holdingOut(), tough()) })).toMatchObject(result);
});

test('by seconds, it accepts when another turn would not fit', () => {
  const clock = manualClock();
  const slow = scripted([0], { onStepStart: () => clock.advance(1) });
  expect(negotiate({ timeLimit: 10, clock, parties: partiesOf(slow, holdingOut()) })).toMatchObject({
    status: 'agreement',
    step: 8,
  });
});

test('it takes no irrational offer, and never holds without a deadline', () => {
  const proud = { ufun: seller.withReservedValue(1), strategy: holdingOut() };
  expect(negotiate({ nSteps: 3, parties: [{ ufun: buyer, strategy: tough() }, proud] }).agreement).toBeNull();
  expect(negotiate({ pEnd: 0.1, parties: partiesOf(tough(), holdingOut()) }).reason).toBe('chance');
});

test('niceTitForTat loses the deal in the last step, unless it is told to take it', () => {
  const [plain, taking] = [{}, { acceptLast: true }].map((options) =>
    negotiate({ nSteps: 4, parties: partiesOf([2, 2, 2, 1], niceTitForTat(options)) }),
  );
  expect([plain.agreement, taking.agreement]).toEqual([null, { price: 1 }]);
  expect(taking.offers).toEqual(plain.offers.slice(0, -1));
});
