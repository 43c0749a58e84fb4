import type { Bargainer } from '../../../core/agents/guard.ts';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import { SIDES, type Side } from '../../../core/terms.ts';
import type { Manager } from '../../components/index.ts';
import { hasPartners, isUsual, tradingPrice, unitsPerDay } from '../../components/sides.ts';
import type { Negotiation } from '../../negotiation.ts';
import { plannedNegotiator } from './negotiator.ts';
import type { SatisficerOptions } from './options.ts';
import type { PlanPart } from './planning.ts';

/** Asks all partners every morning, and takes up every request. */
export function plannedManager(planPart: PlanPart, settings: Required<SatisficerOptions>): Manager {
  const { profit, acceptableLoss, priceRange, horizon } = settings;
  const exponents = {
    unitPrice: settings.priceExponent,
    quantity: settings.quantityExponent,
    deliveryDay: settings.dayExponent,
  };
  return {
    create({ view, use }) {
      const { plan } = use(planPart);
      function negotiator(negotiation: Negotiation): Bargainer {
        const { side, isRequester, ranges, space } = negotiation;
        const limit = () =>
          isRequester
            ? ranges.unitPrice[side === 'sell' ? 0 : 1]
            : tradingPrice(view, side) * (side === 'sell' ? 1 - acceptableLoss : 1 + acceptableLoss);
        const create = () => plannedNegotiator(view, plan, negotiation, { limit, exponents });
        return { ufun: blankUfun(space), strategy: { name: 'satisficer', create } };
      }
      function ask(side: Side): void {
        const price = tradingPrice(view, side);
        const centre = (side === 'sell' ? Math.max : Math.min)(price, plan.priceWithMarkup(side, profit));
        const lowest = Math.max(1, Math.floor(centre - (price * priceRange) / 2));
        view.request({
          side,
          negotiator,
          agenda: {
            quantity: [1, unitsPerDay(view, side)],
            deliveryDay: [view.day, Math.min(view.day + horizon, view.nDays - 1)],
            unitPrice: [lowest, Math.round(centre + (price * priceRange) / 2)],
          },
        });
      }
      return {
        onDayStart() {
          for (const side of SIDES) if (hasPartners(view, side)) ask(side);
        },
        onRequest: (negotiation) =>
          isUsual(view, negotiation.side, negotiation.product) ? negotiator(negotiation) : null,
      };
    },
  };
}
