import { manualClock } from '@counteroffer/core';
import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { defineStrategy, inOneMove, negotiateAsync } from '@counteroffer/sao';

export const space = outcomeSpace({ price: integer(80, 120), delivery: categorical(['express', 'standard']) });
export const buyer = linearAdditive(space, {
  values: { price: (price) => (120 - price) / 40, delivery: { express: 1, standard: 0 } },
  weights: { price: 0.6, delivery: 0.4 },
  reservedValue: 0.2,
});
export const seller = linearAdditive(space, {
  values: { price: (price) => (price - 80) / 40, delivery: { express: 0, standard: 1 } },
  weights: { price: 0.7391, delivery: 0.2609 },
  reservedValue: 0.1357,
});

/** For the buyer. */
export const BEST = { price: 80, delivery: 'express' };
export const FAIR = { price: 100, delivery: 'express' };
export const RUINOUS = { price: 120, delivery: 'standard' };

export const offering = (offer, message = '') => JSON.stringify({ action: 'offer', offer, message });
export const ACCEPT = '{"action": "accept", "offer": null, "message": "Deal."}';

/** A model that gives these replies in turn and then keeps to the last. A function is called, and an error thrown. */
export function replying(...replies) {
  const requests = [];
  const complete = async (request) => {
    const reply = replies[Math.min(requests.push(request), replies.length) - 1];
    if (reply instanceof Error) throw reply;
    return typeof reply === 'function' ? reply(request) : reply;
  };
  return Object.assign(complete, { requests });
}

export const textOf = ({ messages }) => messages.map(({ content }) => content).join('\n');

/** A partner that makes these moves, one a step, and then keeps to the last. */
export const moving = (...moves) =>
  defineStrategy('scripted', () => inOneMove(({ step }) => moves[Math.min(step, moves.length - 1)]));

/** The seller opens, and the strategy under test buys. */
export function play(strategy, partner = moving(RUINOUS), { ufun = buyer, ...options } = {}) {
  const parties = [
    { ufun: seller, strategy: partner },
    { ufun, strategy },
  ];
  return negotiateAsync({ nSteps: 1, onFault: 'end', parties, ...options });
}

/** A partner that takes so many seconds over each offer, and the clock by which it does. */
export function slowBy(seconds) {
  const clock = manualClock();
  return { clock, partner: defineStrategy('slow', () => inOneMove(() => clock.advance(seconds) ?? RUINOUS)) };
}

export const ownOffers = ({ offers }) => offers.filter(({ party }) => party === 1).map(({ outcome }) => outcome);
