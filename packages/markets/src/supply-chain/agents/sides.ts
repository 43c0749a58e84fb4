import { deal } from '../../core/shares.ts';
import { clamp, SIDES, type Side, type Terms } from '../../core/terms.ts';
import type { Negotiation } from '../negotiation.ts';
import type { FactoryView } from '../view.ts';

export function isMiddle({ suppliers, consumers }: FactoryView): boolean {
  return suppliers.length > 0 && consumers.length > 0;
}

/** Decides the purchases and the sales apart, and puts the replies back in order. */
export function bySide<N extends Negotiation, R>(
  negotiations: readonly N[],
  decide: (ofSide: readonly N[], side: Side) => readonly R[],
): readonly R[] {
  const first = negotiations[0]?.side;
  if (first === undefined) return [];
  if (negotiations.every(({ side }) => side === first)) return decide(negotiations, first);
  const replies = new Map<N, R>();
  for (const side of SIDES) {
    const ofSide = negotiations.filter((negotiation) => negotiation.side === side);
    for (const [at, reply] of decide(ofSide, side).entries()) replies.set(ofSide[at]!, reply);
  }
  return negotiations.map((negotiation) => replies.get(negotiation)!);
}

/** An offer for as near that quantity as the range allows, or walking away if there is nothing to trade. */
export function offerOf(
  { ranges }: Negotiation,
  quantity: number,
  deliveryDay: number,
  unitPrice: number,
): Terms | 'end' {
  return quantity < 1 ? 'end' : { quantity: clamp(Math.floor(quantity), ranges.quantity), deliveryDay, unitPrice };
}

/**
 * Gives each partner one unit, or an equal share, and deals the rest at random. With too few, some get one each. None
 * gets more than a contract can be for.
 */
export function spread(view: FactoryView, units: number, nPartners: number, isEqual: boolean): number[] {
  const { rng } = view;
  const [, most] = view.ranges('buy').quantity;
  const shares = new Array<number>(nPartners);
  if (units < nPartners) return deal(rng, shares.fill(0), units, 1);
  const each = Math.min(most, isEqual ? Math.floor(units / nPartners) : 1);
  return deal(rng, shares.fill(each), units - each * nPartners, most);
}

/** The time of the negotiation that is least advanced. */
export function leastTime(negotiations: readonly Negotiation[]): number {
  return negotiations.reduce((least, { relativeTime }) => Math.min(least, relativeTime), 1);
}
