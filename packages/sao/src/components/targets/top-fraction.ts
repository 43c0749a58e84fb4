import { checkNumber, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { Target } from '../part.ts';
import { ranksOf } from '../ranks.ts';

/**
 * A fixed target: the least utility among the best share of all outcomes, rounded up to whole outcomes. Past about two
 * million outcomes, and on infinite spaces, it is estimated from a fixed sample of 10,000.
 */
export function topFractionTarget(fraction: number): Target {
  checkStrayOptions('topFractionTarget', arguments, 1);
  checkNumber('topFractionTarget: the fraction', fraction, PROBABILITY);
  return {
    create({ ufun }) {
      const ranks = ranksOf(ufun);
      // 0.07 · 100 is a little over 7, which must not take in an eighth outcome.
      const utility = ranks.utilityAt(Math.max(Math.ceil(fraction * ranks.size - 1e-7), 1) - 1);
      return () => utility;
    },
  };
}
