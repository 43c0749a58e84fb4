import { checkStrayOptions } from '@counteroffer/core/internal';
import { drawInteger } from '../../core/generation/drawn.ts';
import { type Side, sum } from '../../core/terms.ts';
import { type Agent, type AgentReply, defineAgent } from '../agent.ts';
import type { Negotiation } from '../negotiation.ts';
import { bestPrice } from '../single-deal.ts';
import { bySide, leastTime, offerOf, spread } from './sides.ts';

/**
 * Ignores prices and matches quantities. It accepts the offers that come nearest to its need, once they are near
 * enough, and otherwise asks for a little more than it needs, split at random. In scml: RandDist, SyncRandomOneShot.
 */
export function randDistAgent(): Agent {
  checkStrayOptions('randDistAgent', arguments, 0);
  return distributing('randDist', false);
}

/** As `randDistAgent`, with the need split equally. In scml: EqualDist. */
export function equalDistAgent(): Agent {
  checkStrayOptions('equalDistAgent', arguments, 0);
  return distributing('equalDist', true);
}

function distributing(name: string, isEqual: boolean): Agent {
  return defineAgent(name, (view) => {
    const { rng } = view;

    /** Partners whose answers are yet to come keep their part of the need. */
    function ask(negotiations: readonly Negotiation[], side: Side, time: number, unitPrice: number) {
      const units = Math.max(0, Math.floor(view.needs(side) * (1.2 - 0.2 * time ** 0.4)));
      const nPartners = view.negotiations.filter((running) => running.side === side).length;
      const shares = spread(view, units, nPartners, isEqual);
      return negotiations.map((negotiation, at) => offerOf(negotiation, shares[at]!, view.day, unitPrice));
    }

    return {
      open: (all) => bySide(all, (negotiations, side) => ask(negotiations, side, 0, bestPrice(view, side))),
      answer(all) {
        const time = leastTime(all);
        return bySide(all, (negotiations, side): AgentReply[] => {
          const quantities = negotiations.map(({ offer }) => (offer.deliveryDay === view.day ? offer.quantity : null));
          const { gap, chosen } = nearestSubset(quantities, view.needs(side));
          if (gap <= 0.3 * view.lines * time ** 4) return chosen.map((isChosen) => (isChosen ? 'accept' : 'end'));
          return ask(negotiations, side, time, drawInteger(rng, view.ranges(side).unitPrice));
        });
      },
    };
  });
}

/** The quantities whose sum is nearest to the target, and as many of them as can be. A `null` is never chosen. */
export function nearestSubset(
  quantities: readonly (number | null)[],
  target: number,
): { gap: number; chosen: boolean[] } {
  // A sum past twice the target is farther from it than choosing nothing.
  const width = Math.min(Math.max(0, 2 * target), sum(quantities.map((quantity) => quantity ?? 0))) + 1;
  // Row n holds, for each sum, the most of the first n quantities that add up to it; -1 if none do.
  const most = new Array<number>((quantities.length + 1) * width).fill(-1);
  most[0] = 0;
  for (const [at, quantity] of quantities.entries()) {
    for (let total = 0, cell = at * width; total < width; total++, cell++) {
      const before = quantity === null || quantity > total ? -1 : most[cell - quantity]!;
      most[cell + width] = Math.max(most[cell]!, before < 0 ? -1 : before + 1);
    }
  }
  const last = quantities.length * width;
  let best = 0;
  for (let total = 1; total < width; total++) {
    const gain = Math.abs(best - target) - Math.abs(total - target);
    if (most[last + total]! >= 0 && (gain > 0 || (gain === 0 && most[last + total]! > most[last + best]!)))
      best = total;
  }
  const chosen = quantities.map(() => false);
  for (let at = quantities.length - 1, total = best; at >= 0; at--) {
    chosen[at] = most[(at + 1) * width + total] !== most[at * width + total];
    if (chosen[at]) total -= quantities[at]!;
  }
  return { gap: Math.abs(best - target), chosen };
}
