import { MONEY } from '../../core/records/ledger.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { INSURER } from '../config/accounts.ts';
import type { OpenMarketRules } from '../config/rules.ts';
import { type Market, partnerIn } from '../market/market.ts';
import { lacking } from '../production/holdings.ts';
import type { Contract, InsurancePolicy } from '../trade/records.ts';
import type { Payments } from './payments.ts';

/** What a premium hangs on. */
export interface Exposure {
  /** The sum of the levels of the partner's published breaches. */
  readonly breachLevels: number;
  /** `null` if it is not signed. */
  readonly signedOn: number | null;
  readonly deliveryDay: number;
}

/** The price of cover on that day, as a share of the contract's value, or `null` if there is none. */
export function insuranceRate(rules: OpenMarketRules, exposure: Exposure, day: number): number | null {
  const { breachLevels, signedOn, deliveryDay } = exposure;
  if (!rules.hasInsurer || day >= deliveryDay) return null;
  const age = signedOn === null ? 0 : Math.max(0, day - signedOn);
  return (rules.premium + rules.premiumPerBreach * breachLevels) * (1 + rules.premiumPerDay * age);
}

/** Sells policies, and stands in for a party in breach. */
export class Insurer {
  readonly #market: Market;
  readonly #payments: Payments;

  constructor(market: Market, payments: Payments) {
    this.#market = market;
    this.#payments = payments;
  }

  /** For a party to a contract that is agreed or signed. */
  rateFor(holder: string, contract: Contract, day: number): number | null {
    const market = this.#market;
    const status = market.contracts.statusOf(contract);
    if (status !== 'agreed' && status !== 'signed') return null;
    const { breachLevels } = market.stateOf(partnerIn(contract, holder));
    const signedOn = status === 'signed' ? contract.signingDay : null;
    return insuranceRate(market.rules, { breachLevels, signedOn, deliveryDay: contract.deliveryDay }, day);
  }

  sell(holder: string, contract: Contract): InsurancePolicy | null {
    const market = this.#market;
    const { policies } = market.stateOf(holder);
    if (policies.has(contract.id)) return undrafted(policies.get(contract.id)!);
    const rate = this.rateFor(holder, contract, market.day);
    if (rate === null) return null;
    const premium = rate * contract.quantity * contract.unitPrice;
    if (lacking(premium, this.#payments.available(holder, MONEY)) > 0) return null;
    this.#payments.move(holder, INSURER, MONEY, premium, 'premium');
    const policy = Object.freeze({ contract: contract.id, holder, boughtOn: market.day, premium });
    policies.set(contract.id, policy);
    market.statistics.add('policies');
    return policy;
  }

  /** Trades with each insured party what its partner cannot, given the units that each can manage. Returns how many. */
  standIn({ id, seller, buyer, good, quantity, unitPrice }: Contract, stocked: number, affordable: number): number {
    const isInsured = (party: string) => this.#market.stateOf(party).policies.has(id);
    const sold = isInsured(buyer) ? Math.min(quantity - stocked, affordable) : 0;
    const bought = isInsured(seller) ? Math.min(quantity - affordable, stocked) : 0;
    for (const [from, to, units] of [
      [INSURER, buyer, sold],
      [seller, INSURER, bought],
    ] as const) {
      this.#payments.move(from, to, good, units, 'insurance');
      this.#payments.move(to, from, MONEY, units * unitPrice, 'insurance');
    }
    return sold + bought;
  }
}
