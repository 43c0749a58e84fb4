import type { Part } from '../../components/index.ts';
import { lostUnits, sideOf } from '../../components/sides.ts';
import type { Contract } from '../../events.ts';
import type { SatisficerOptions } from './options.ts';
import { TradePlan } from './plan.ts';

export type PlanPart = Part<{ readonly plan: TradePlan; uncountAgreements(): void }>;

/** Counts signed contracts, and agreements until they are up for signing. */
export function planning({ productivity, marketShare }: Required<SatisficerOptions>): PlanPart {
  return {
    create({ view }) {
      const narrowest = Math.min(...view.levels.map((ids) => ids.length));
      const nShares = 1 + view.competitors.length / marketShare;
      const plan = new TradePlan(view, (productivity * Math.min(narrowest, nShares)) / nShares);
      let agreed: Contract[] = [];
      function uncountAgreements(): void {
        for (const contract of agreed)
          if (contract.signingDay <= view.day) plan.count(sideOf(view, contract), contract, -1);
        agreed = agreed.filter(({ signingDay }) => signingDay > view.day);
      }
      return {
        plan,
        uncountAgreements,
        onAgreement(contract, { side }) {
          agreed.push(contract);
          plan.count(side, contract);
        },
        onSigned(signed) {
          uncountAgreements();
          for (const contract of signed) plan.count(sideOf(view, contract), contract);
        },
        onBankruptcy({ claims }) {
          for (const claim of claims)
            plan.count(sideOf(view, claim.contract), { ...claim.contract, quantity: lostUnits(view, claim) }, -1);
        },
      };
    },
  };
}
