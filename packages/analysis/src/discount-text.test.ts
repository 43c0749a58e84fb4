import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { constant, expDiscounted, linearDiscounted } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { describeDiscounts } from './discount-text.ts';

const flat = constant(outcomeSpace({ x: integer(0, 1) }), { utility: 1, reservedValue: 0.5 });

test.each([
  ['', flat],
  ['× 0.9 per step', expDiscounted(flat, { discount: 0.9 })],
  ['× 0.5 by the deadline toward -1', expDiscounted(flat, { discount: 0.5, factor: 'relativeTime', toward: -1 })],
  ['× 0.9 per unit of its factor', expDiscounted(flat, { discount: 0.9, factor: () => 1 })],
  ['− 2 per second (deals only)', linearDiscounted(flat, { cost: 2, factor: 'elapsed', dynamicReservation: false })],
  [
    '× 0.9 per step, then − (0.1 × steps)^2',
    linearDiscounted(expDiscounted(flat, { discount: 0.9 }), { cost: 0.1, power: 2 }),
  ],
])('a discount reads "%s"', (text, ufun) => {
  expect(describeDiscounts(ufun)).toBe(text);
});
