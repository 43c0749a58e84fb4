import { checkStrayOptions } from '@counteroffer/core/internal';
import { ConcessionRange } from '../concession-range.ts';
import type { OpponentModel } from './model.ts';

/** Learns nothing, and takes the partner to lose whatever this party gains. */
export function zeroSumModel(): OpponentModel {
  checkStrayOptions('zeroSumModel', arguments, 0);
  return {
    create(context) {
      const room = new ConcessionRange(context);
      return {
        observe() {},
        evaluate: (outcome) => Math.min(1, Math.max(0, 1 - room.normalized(context.ufun.evaluate(outcome)))),
      };
    },
  };
}
