import { checkNumber, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { ExecutionRate } from '../part.ts';

/** Expects that share of every contract to change hands. */
export function fixedExecutionRate(rate = 0.95): ExecutionRate {
  checkStrayOptions('fixedExecutionRate', arguments, 1);
  checkNumber('fixedExecutionRate: the rate', rate, PROBABILITY);
  return { create: () => ({ expectedQuantity: ({ quantity }) => rate * quantity }) };
}

/** Expects the share that its contracts have delivered so far. `initial` weighs as much as a tenth of all its slots. */
export function meanExecutionRate(initial = 0.95): ExecutionRate {
  checkStrayOptions('meanExecutionRate', arguments, 1);
  checkNumber('meanExecutionRate: the initial rate', initial, PROBABILITY);
  return {
    create({ view }) {
      let due = Math.max(1, Math.floor((view.nDays * view.lines) / 10));
      let delivered = initial * due;
      return {
        expectedQuantity: ({ quantity }) => (quantity * delivered) / due,
        onExecution({ contract, quantity }) {
          due += contract.quantity;
          delivered += quantity;
        },
      };
    },
  };
}
