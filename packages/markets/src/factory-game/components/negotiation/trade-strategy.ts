import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Negotiator, Strategy } from '@counteroffer/sao';
import { type Side, TERMS, type Terms } from '../../../core/terms.ts';
import { eachSide } from '../sides.ts';

/** In the utility of `targetQuantityController`, where a unit and a day count 1. */
export const PRICE_WEIGHT = 10;

/**
 * By side, the managers' default: Boulware on the utility of `targetQuantityController`, over a space from `termsSpace`.
 * It gives way on the price and the day in step, and only then on the quantity, of which both sides want more. It works its
 * offers out directly, since sorting an agenda's thousands of outcomes would cost more than the negotiation.
 */
export const tradeStrategies = /* @__PURE__ */ eachSide(
  (side): Strategy<Terms> => ({ name: 'boulware', create: ({ space }) => negotiatorOf(side, space) }),
);

function negotiatorOf(side: Side, space: OutcomeSpace<Terms>): Negotiator<Terms> {
  const [quantities, days, prices] = TERMS.map((term) => space.issue(term) as Ends) as [Ends, Ends, Ends];
  const [nQuantities, nDays, nPrices] = [
    quantities.max - quantities.min + 1,
    days.max - days.min + 1,
    prices.max - prices.min + 1,
  ];
  /** Of the utility that the two sides differ on. */
  const opposedSpan = nDays - 1 + PRICE_WEIGHT * (nPrices - 1);
  const span = opposedSpan + nQuantities - 1;
  const slackAt = (time: number) => span * time * time * time * time;
  /** A seller likes the last of the days and prices best, and a buyer the first. */
  const position = (steps: number, size: number) => (side === 'sell' ? size - 1 - steps : steps);
  return {
    propose({ relativeTime }) {
      const slack = slackAt(relativeTime);
      const share = slack >= opposedSpan ? 1 : slack / opposedSpan;
      const onPrice = Math.floor(share * (nPrices - 1));
      const onDay = Math.floor(share * (nDays - 1));
      const onQuantity = Math.max(0, Math.floor(slack - opposedSpan));
      const terms = {
        quantity: quantities.max - onQuantity,
        deliveryDay: days.min + position(onDay, nDays),
        unitPrice: prices.min + position(onPrice, nPrices),
      };
      if (space.cardinality > Number.MAX_SAFE_INTEGER) return terms;
      // An outcome that the space has made needs no checking.
      return space.outcomeAt(
        ((terms.quantity - quantities.min) * nDays + position(onDay, nDays)) * nPrices + position(onPrice, nPrices),
      );
    },
    respond({ offer: { quantity, deliveryDay, unitPrice }, relativeTime }) {
      const onPrice = position(unitPrice - prices.min, nPrices);
      const loss = quantities.max - quantity + position(deliveryDay - days.min, nDays) + PRICE_WEIGHT * onPrice;
      return loss <= slackAt(relativeTime) ? 'accept' : 'reject';
    },
  };
}

interface Ends {
  readonly min: number;
  readonly max: number;
}
