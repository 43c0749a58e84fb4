import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Range } from '../../core/terms.ts';
import type { Contract } from '../events.ts';
import type { FactoryView } from '../view.ts';
import type { Production } from './part.ts';
import { isUnasked, onSide, runsFor, sideOf } from './sides.ts';

/** Each day, runs as many lines as it has input for, the cheapest first. */
export function supplyDriven(): Production {
  checkStrayOptions('supplyDriven', arguments, 0);
  return {
    create({ view }) {
      const { lineCosts } = view.profile;
      const lines = [...lineCosts.keys()].sort((a, b) => lineCosts[a]! - lineCosts[b]!);
      return { onDayEnd: () => view.production.setLines(lines.slice(0, runsFor(view, 'buy', view.inputStock))) };
    },
  };
}

/** Schedules each sale as it is signed, in the latest free slots before its day. */
export function demandDriven(): Production {
  checkStrayOptions('demandDriven', arguments, 0);
  return {
    create: ({ view }) => ({
      onSigned(signed) {
        for (const sale of onSide(view, 'sell', signed))
          schedule(view, sale, [view.day, sale.deliveryDay - 1], 'latest');
      },
    }),
  };
}

/**
 * Schedules only the contracts that it did not ask for: a sale in the latest free slots that leave a day to spare, and
 * a purchase in the earliest from its day on.
 */
export function tradeDriven(): Production {
  checkStrayOptions('tradeDriven', arguments, 0);
  return {
    create: ({ view }) => ({
      onSigned(signed) {
        for (const contract of signed.filter((each) => isUnasked(view, each))) {
          const { deliveryDay } = contract;
          if (sideOf(view, contract) === 'sell') schedule(view, contract, [view.day, deliveryDay - 2], 'latest');
          else schedule(view, contract, [deliveryDay, view.nDays - 2], 'earliest');
        }
      },
    }),
  };
}

/** Slots that are taken are left alone: two contracts that shared one would get one run between them. */
function schedule(view: FactoryView, contract: Contract, days: Range, method: 'earliest' | 'latest'): void {
  const runs = runsFor(view, sideOf(view, contract), contract.quantity);
  view.production.schedule(runs, { days, method, override: false, partialOk: true });
}
