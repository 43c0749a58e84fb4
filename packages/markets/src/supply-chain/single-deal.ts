import type { Side, Terms } from '../core/terms.ts';
import type { Negotiation, OfferedNegotiation } from './negotiation.ts';
import type { FactoryView } from './view.ts';

/** The first of the items with the highest worth. There must be one. */
export function highest<T>(items: readonly T[], worth: (item: T) => number): T {
  const worths = items.map(worth);
  return items[worths.indexOf(worths.reduce((a, b) => Math.max(a, b)))]!;
}

export function mostProfitable(view: FactoryView, negotiations: readonly OfferedNegotiation[]): OfferedNegotiation {
  return highest(negotiations, (negotiation) => view.profit([negotiation]));
}

/** The price that is best for that side. */
export function bestPrice(view: FactoryView, side: Side): number {
  return view.ranges(side).unitPrice[side === 'buy' ? 0 : 1];
}

/** The most profitable terms, were they the day's only deal. */
export function bestDeal(view: FactoryView, { side, ranges }: Negotiation): Terms {
  const [least, most] = ranges.quantity;
  const unitPrice = bestPrice(view, side);
  const offers = Array.from({ length: Math.max(least, Math.min(most, view.lines)) - least + 1 }, (_, at) => ({
    quantity: least + at,
    deliveryDay: view.day,
    unitPrice,
  }));
  return highest(offers, (offer) => view.profit([{ side, offer }]));
}
