import { checkFunction, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { SIDES } from '../../core/terms.ts';
import type { Contract } from '../events.ts';
import type { FactoryView } from '../view.ts';
import { checkPart, type Signing } from './part.ts';
import { checkMargins, type PriceMargins } from './price-margins.ts';
import { SalesRoom } from './sales-room.ts';
import { bestPriceFirst, lostUnits, onSide, runsFor, sideOf, unitsPerDay } from './sides.ts';

/** Signs every contract. */
export function signAll(): Signing {
  checkStrayOptions('signAll', arguments, 0);
  return { create: () => ({ sign: (contracts) => contracts }) };
}

/**
 * Signs every purchase. It signs sales, the dearest first, while its stock and its lines can cover them besides those
 * signed before. It does not ask whether the input will be there.
 */
export function signPossible(): Signing {
  checkStrayOptions('signPossible', arguments, 0);
  return {
    create({ view }) {
      const room = new SalesRoom(view, unitsPerDay(view, 'sell'));
      function fits({ deliveryDay, quantity }: Contract): boolean {
        if (quantity > room.on(deliveryDay)) return false;
        room.sell(deliveryDay, quantity);
        return true;
      }
      return {
        sign(contracts) {
          const sales = onSide(view, 'sell', contracts).sort(bestPriceFirst('sell'));
          return [...onSide(view, 'buy', contracts), ...room.trial(() => sales.filter(fits))];
        },
        onSigned(signed) {
          for (const { deliveryDay, quantity } of onSide(view, 'sell', signed)) room.sell(deliveryDay, quantity);
        },
        onBankruptcy({ claims }) {
          for (const claim of claims) {
            if (sideOf(view, claim.contract) === 'sell') room.sell(claim.contract.deliveryDay, -lostUnits(view, claim));
          }
        },
      };
    },
  };
}

/**
 * Signs by day, and then the best price first, while there are free slots and unmet need for all that it has picked on
 * that side: in the days before a sale, or in those after a purchase.
 */
export function signNeeded(): Signing {
  checkStrayOptions('signNeeded', arguments, 0);
  return {
    create: ({ view, unmet }) => ({
      sign: (contracts) =>
        SIDES.flatMap((side) => {
          const byPrice = bestPriceFirst(side);
          let taken = 0;
          return onSide(view, side, contracts)
            .sort((a, b) => a.deliveryDay - b.deliveryDay || byPrice(a, b))
            .filter(({ deliveryDay, quantity }) => {
              const [from, to] = side === 'sell' ? [view.day, deliveryDay - 1] : [deliveryDay + 1, view.nDays - 1];
              const units = taken + quantity;
              if (unmet(side, from, to) < units || !hasFreeSlots(view, runsFor(view, side, units), from, to))
                return false;
              taken = units;
              return true;
            });
        }),
    }),
  };
}

/** Refuses sales too far below the trading price and purchases too far above it, and leaves the rest to another rule. */
export function signGoodPrices(rule: Signing = signAll(), margins: PriceMargins = {}): Signing {
  checkStrayOptions('signGoodPrices', arguments, 2);
  checkPart('signGoodPrices: the rule', rule, 'signNeeded()');
  checkOptions('signGoodPrices', margins, ['below', 'above']);
  const { below, above } = checkMargins('signGoodPrices', margins);
  return {
    create({ view, use }) {
      const inner = use(rule);
      checkFunction('The member sign of the rule in signGoodPrices', inner.sign);
      const isGood = (contract: Contract) =>
        sideOf(view, contract) === 'buy'
          ? contract.unitPrice <= (1 + above) * view.tradingPrices[contract.product]!
          : contract.unitPrice >= (1 - below) * view.tradingPrices[contract.product]!;
      return { sign: (contracts) => inner.sign(contracts.filter(isGood)) };
    },
  };
}

function hasFreeSlots(view: FactoryView, count: number, from: number, to: number): boolean {
  let free = 0;
  for (let day = from; day <= to && free < count; day++) free += view.lines - view.production.linesOn(day).length;
  return free >= count;
}
