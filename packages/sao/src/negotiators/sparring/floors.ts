import type { Outcome } from '@counteroffer/core';
import { inverterOf } from '@counteroffer/preferences/internal';
import { offerHistory } from '../../components/history.ts';
import type { Target } from '../../components/part.ts';
import type { Character } from './character.ts';
import { scaleOf } from './scale.ts';

/** The utility that a partner's demand is heading for. */
export function floorOf({ habits, floor, markup }: Character): Target {
  if (habits.includes('asksForMore')) return aboveBestReceived(markup);
  return habits.includes('countsOffers') ? oneDownForEachNewOffer : fixedShare(floor);
}

function fixedShare(share: number): Target {
  return {
    create(context) {
      const { top, width } = scaleOf(context);
      return () => top - (1 - share) * width;
    },
  };
}

function aboveBestReceived(markup: number): Target {
  return {
    create(context) {
      const { top, width } = scaleOf(context);
      const history = context.use(offerHistory);
      return () => {
        const best = Math.max(history.bestReceived?.utility ?? top, top - width);
        return best + markup * (top - best);
      };
    },
  };
}

const oneDownForEachNewOffer: Target = {
  create({ ufun, space, use }) {
    const seen = new Set<number | string>();
    const ranking = inverterOf(ufun).descending();
    ranking.next();
    let floor = inverterOf(ufun).max();
    const observe = (offer: Outcome) => {
      const key = space.key(offer);
      if (seen.has(key)) return;
      seen.add(key);
      const next: Outcome | undefined = ranking.next().value;
      if (next) floor = ufun.evaluate(next);
    };
    use({ create: () => ({ observe }) });
    return () => floor;
  },
};
