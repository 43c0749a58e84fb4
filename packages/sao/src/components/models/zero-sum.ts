import { checkStrayOptions } from '@counteroffer/core/internal';
import { Stance } from '../stance.ts';
import type { OpponentModel } from './model.ts';

/** Learns nothing, and takes the partner to lose whatever this party gains. */
export function zeroSumModel(): OpponentModel {
  checkStrayOptions('zeroSumModel', arguments, 0);
  return {
    create(context) {
      const stance = new Stance(context);
      return {
        observe() {},
        evaluate: (outcome) => Math.min(1, Math.max(0, 1 - stance.normalized(context.ufun.evaluate(outcome)))),
      };
    },
  };
}
