import type { Negotiator } from '@counteroffer/sao';
import { clamp, type Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { FactoryView } from '../../view.ts';
import type { TradePlan } from './plan.ts';

/** How far and how fast a satisficer gives way. */
export interface Concession {
  /** The worst price that it takes. */
  limit(): number;
  /** By term: the power of the time by which it concedes. */
  readonly exponents: Terms;
}

/** Offers the day with the most room in the plan. Its offer or acceptance counts against the plan while it stands. */
export function plannedNegotiator(
  view: FactoryView,
  plan: TradePlan,
  { side, ranges }: Negotiation,
  concession: Concession,
): Negotiator<Terms> {
  const isSale = side === 'sell';
  const best = ranges.unitPrice[isSale ? 1 : 0];
  const isAtLeastAsGood = (price: number, other: number) => (isSale ? price >= other : price <= other);
  let standing: Terms | null = null;

  function stand(terms: Terms | null): void {
    if (standing !== null) plan.count(side, standing, -1);
    standing = terms;
    if (standing !== null) plan.count(side, standing);
  }

  /** The share of the way that it has gone on a term. */
  function conceded(term: keyof Terms, step: number): number {
    return (step / Math.max(1, view.rules.nSteps - 1)) ** concession.exponents[term];
  }

  function priceAt(step: number): number {
    const price = best + conceded('unitPrice', step) * (clamp(concession.limit(), ranges.unitPrice) - best);
    return clamp(isSale ? Math.ceil(price) : Math.floor(price), ranges.unitPrice);
  }

  /** The first day with the most room, and that room. */
  function preferred(): Omit<Terms, 'unitPrice'> {
    const [from, to] = ranges.deliveryDay;
    let [quantity, deliveryDay] = [0, from];
    for (let day = from; day <= Math.min(to, view.nDays - 1) && quantity < ranges.quantity[1]; day++) {
      const room = Math.min(plan.roomOn(side, day), ranges.quantity[1]);
      if (room > quantity) [quantity, deliveryDay] = [room, day];
    }
    return { quantity, deliveryDay };
  }

  function isNearEnough(offer: Terms, step: number): boolean {
    const { quantity, deliveryDay } = preferred();
    const [from, to] = ranges.deliveryDay;
    return (
      quantity - offer.quantity <= conceded('quantity', step) * Math.max(0, quantity - ranges.quantity[0]) &&
      Math.abs(deliveryDay - offer.deliveryDay) <= conceded('deliveryDay', step) * (to - from)
    );
  }

  return {
    propose({ step }) {
      stand(null);
      if (!isAtLeastAsGood(best, concession.limit())) return 'end';
      const { quantity, deliveryDay } = preferred();
      if (quantity < Math.max(1, ranges.quantity[0])) return 'end';
      stand({ quantity, deliveryDay, unitPrice: priceAt(step) });
      return standing;
    },
    respond({ offer, step }) {
      stand(null);
      const isGood =
        isAtLeastAsGood(offer.unitPrice, priceAt(step)) && isAtLeastAsGood(offer.unitPrice, concession.limit());
      const fits = isGood && offer.quantity >= 1 && offer.quantity <= plan.roomOn(side, offer.deliveryDay);
      if (!fits || !isNearEnough(offer, step)) return 'reject';
      stand(offer);
      return 'accept';
    },
    onEnd: () => stand(null),
  };
}
