import { expect, test } from 'vitest';
import { keptTrace } from './kept-trace.ts';

test('offers and messages share the room, and the last of both are kept in their order', () => {
  const data = 'x'.repeat(6_000_000);
  const offers = [0, 1, 2].map((step) => ({ step, party: 0, outcome: {}, data }));
  const messages = [0, 1, 2].map((step) => ({ step, party: 1, move: 'pass', data, nOffers: step + 1 }));
  const kept = keptTrace({ offers, messages });
  expect([kept.offersLeftOut, kept.offers.map(({ step }) => step)]).toEqual([2, [2]]);
  expect([kept.messagesLeftOut, kept.messages.map(({ step, nOffers }) => `${step}: ${nOffers}`)]).toEqual([
    1,
    ['1: 0', '2: 1'],
  ]);
});
