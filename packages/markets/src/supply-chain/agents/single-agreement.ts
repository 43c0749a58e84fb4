import { checkStrayOptions } from '@counteroffer/core/internal';
import { invert } from '@counteroffer/preferences';
import { type Agent, defineAgent } from '../agent.ts';
import type { Negotiation, OfferedNegotiation } from '../negotiation.ts';
import { highest, mostProfitable } from '../single-deal.ts';
import { isMiddle, leastTime } from './sides.ts';

/** Wants one deal a day, and accepts the best offer once its normalised profit reaches 1 less the relative time. */
export function greedySingleAgreementAgent(): Agent {
  checkStrayOptions('greedySingleAgreementAgent', arguments, 0);
  return defineAgent('greedySingleAgreement', (view) => ({
    isAcceptable: (negotiation) => view.profit([negotiation], { normalized: true }) >= 1 - negotiation.relativeTime,
  }));
}

/** Wants one deal a day, and in each step accepts a random offer with probability 0.1. */
export function singleAgreementRandomAgent(): Agent {
  checkStrayOptions('singleAgreementRandomAgent', arguments, 0);
  return defineAgent('singleAgreementRandom', ({ rng }) => ({
    best: (negotiations) => rng.pick(negotiations),
    isAcceptable: () => rng.next() < 0.1,
    isBetter: () => rng.next() < 0.5,
  }));
}

/**
 * Wants one deal a day, and lowers its aim from the best single deal to no deal along a curve that it draws each day.
 * It counters only the partner whose offer is nearest to its own. On a middle level it does nothing.
 */
export function singleAgreementAspirationAgent(): Agent {
  checkStrayOptions('singleAgreementAspirationAgent', arguments, 0);
  return defineAgent('singleAgreementAspiration', (view) => {
    if (isMiddle(view)) return { propose: () => 'end' };
    const { rng } = view;
    let exponent = 1;

    function aim(time: number) {
      const inverter = invert(view.ufun);
      const [noDeal, best] = [view.profit(), inverter.max()];
      const profit = noDeal + (1 - time ** exponent) * Math.max(0, best - noDeal);
      return { profit, terms: profit > best ? null : inverter.worstIn([profit, best]) };
    }

    return {
      onDayStart() {
        exponent = rng.next() < 0.7 ? 1 + rng.int(4) : rng.next();
      },
      open(negotiations: readonly Negotiation[]) {
        const { terms } = aim(0);
        return negotiations.map(() => terms ?? 'end');
      },
      answer(negotiations: readonly OfferedNegotiation[]) {
        const { profit, terms } = aim(leastTime(negotiations));
        if (view.contracts(negotiations[0]!.side).length > 0) return [];
        const best = mostProfitable(view, negotiations);
        if (view.profit([best]) >= profit) return negotiations.map((each) => (each === best ? 'accept' : 'end'));
        if (terms === null) return [];
        const nearest = highest(
          negotiations,
          ({ offer }) => -Math.hypot(offer.quantity - terms.quantity, offer.unitPrice - terms.unitPrice),
        );
        return negotiations.map((each) => (each === nearest ? terms : 'end'));
      },
    };
  });
}
