import { SIDES, type Side } from '../../../core/terms.ts';
import type { Signing } from '../../components/index.ts';
import { bestPriceFirst, onSide } from '../../components/sides.ts';
import type { Contract } from '../../events.ts';
import type { PlanPart } from './planning.ts';

/** Signs the best prices first, within the plan. */
export function plannedSigning(planPart: PlanPart, profit: number): Signing {
  return {
    create({ view, use }) {
      const { plan, uncountAgreements } = use(planPart);
      function pick(side: Side, contracts: readonly Contract[]): Contract[] {
        const worst = plan.priceWithMarkup(side, -profit / 2);
        const picked: Contract[] = [];
        for (const contract of onSide(view, side, contracts).sort(bestPriceFirst(side))) {
          const isGood = side === 'sell' ? contract.unitPrice > worst : contract.unitPrice < worst;
          if (!isGood || contract.quantity > plan.roomOn(side, contract.deliveryDay)) continue;
          plan.count(side, contract);
          picked.push(contract);
        }
        // Only those that the partner signs too will count.
        for (const contract of picked) plan.count(side, contract, -1);
        return picked;
      }
      return {
        sign(contracts) {
          uncountAgreements();
          return SIDES.flatMap((side) => pick(side, contracts));
        },
      };
    },
  };
}
