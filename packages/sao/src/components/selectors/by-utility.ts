import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { type OfferSelector, trust } from '../part.ts';

/** Picks the worst outcome that meets the target. */
export function pickWorst(): OfferSelector {
  checkStrayOptions('pickWorst', arguments, 0);
  return trust<OfferSelector>({
    create({ ufun }) {
      const inverter = inverterOf(ufun);
      if (inverter.exact) return (threshold) => inverter.lowest(threshold, Infinity);

      // An approximate inverter may miss what it found before, and the strategy would then take a concession back.
      let kept: Outcome | null = null;
      return (threshold) => {
        if (kept !== null && ufun.evaluate(kept) < threshold) kept = null;
        const found = inverter.lowest(threshold, Infinity);
        if (kept === null || (found !== null && ufun.evaluate(found) < ufun.evaluate(kept))) kept = found;
        return kept;
      };
    },
  });
}

/** Picks any outcome that meets the target, at random. */
export function pickRandom(): OfferSelector {
  checkStrayOptions('pickRandom', arguments, 0);
  return trust<OfferSelector>({
    create({ ufun, rng }) {
      const inverter = inverterOf(ufun);
      return (threshold) => inverter.any(threshold, Infinity, rng);
    },
  });
}

/** Goes through the outcomes that meet the target from the best down, one for each offer sent, and then starts over. */
export function pickInTurn(): OfferSelector {
  checkStrayOptions('pickInTurn', arguments, 0);
  return trust<OfferSelector>({
    create({ ufun, use }) {
      const inverter = inverterOf(ufun);
      let ranking = inverter.descending();
      let due: Outcome | undefined = ranking.next().value;
      use({
        create: () => ({
          observeOwn() {
            due = ranking.next().value;
          },
        }),
      });
      return (threshold) => {
        if (due === undefined || ufun.evaluate(due) < threshold) {
          ranking = inverter.descending();
          due = ranking.next().value;
        }
        return due !== undefined && ufun.evaluate(due) >= threshold ? due : null;
      };
    },
  });
}
