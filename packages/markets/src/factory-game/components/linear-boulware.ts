import type { Negotiator, NegotiatorContext, Strategy } from '@counteroffer/sao';
import type { Range, Terms } from '../../core/terms.ts';

/** Price first, since it counts most, and quantity last, since both sides want more of it. */
const ORDER = ['unitPrice', 'deliveryDay', 'quantity'] as const;
const BOULWARE = 4;

/**
 * Concedes as `timeBased({ curve: 'boulware' })` does, over whole-numbered terms and for a ufun that is linear in each.
 * It works its offers out directly: sorting an agenda's thousands of outcomes would cost more than the negotiation.
 * Of the offers that meet its target, it keeps to its best quantity for as long as another term can give way.
 */
export const linearBoulware: Strategy<Terms> = Object.freeze({ name: 'boulware', create });

function create({ ufun, space }: NegotiatorContext<Terms>): Negotiator<Terms> {
  const ranges = ORDER.map((term): Range => {
    const { min, max } = space.issue(term) as { min: number; max: number };
    return [min, max];
  });
  const termsOf = (values: readonly number[]): Terms => ({
    quantity: values[2]!,
    deliveryDay: values[1]!,
    unitPrice: values[0]!,
  });
  const lowest = ranges.map(([min]) => min);
  const base = ufun.evaluate(termsOf(lowest));
  const slopes = ranges.map(([min, max], at) =>
    min === max ? 0 : ufun.evaluate(termsOf(lowest.with(at, min + 1))) - base,
  );
  const best = ranges.map((range, at) => range[slopes[at]! > 0 ? 1 : 0]);
  const span = ranges.reduce((total, [min, max], at) => total + (max - min) * Math.abs(slopes[at]!), 0);
  const slackAt = (relativeTime: number) => span * relativeTime ** BOULWARE;
  const lossAt = (at: number, value: number) => slopes[at]! * (best[at]! - value);

  return {
    propose({ relativeTime }) {
      let slack = slackAt(relativeTime);
      let isExhausted = true;
      const values = best.slice();
      for (let at = 0; at < ORDER.length; at++) {
        const slope = slopes[at]!;
        if (slope === 0 || (ORDER[at] === 'quantity' && !isExhausted)) continue;
        const width = ranges[at]![1] - ranges[at]![0];
        const steps = Math.min(width, Math.floor(slack / Math.abs(slope)));
        values[at]! -= Math.sign(slope) * steps;
        slack -= steps * Math.abs(slope);
        isExhausted &&= steps === width;
      }
      return termsOf(values);
    },
    respond({ offer, relativeTime }) {
      const loss = lossAt(0, offer.unitPrice) + lossAt(1, offer.deliveryDay) + lossAt(2, offer.quantity);
      return loss <= slackAt(relativeTime) ? 'accept' : 'reject';
    },
  };
}
