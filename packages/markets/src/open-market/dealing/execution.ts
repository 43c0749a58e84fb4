import { MONEY } from '../../core/records/ledger.ts';
import { SOCIETY } from '../config/accounts.ts';
import type { Bank } from '../finance/bank.ts';
import type { Bankruptcies } from '../finance/bankruptcies.ts';
import type { Insurer } from '../finance/insurer.ts';
import type { Payments } from '../finance/payments.ts';
import { type Market, partnerIn } from '../market/market.ts';
import { lacking } from '../production/holdings.ts';
import type { Dispute, NewTerms } from '../trade/negotiation.ts';
import type { Breach, BreachKind, Contract } from '../trade/records.ts';
import { renegotiate } from './renegotiation.ts';
import type { Requests } from './requests.ts';
import { impose } from './signing.ts';

/** The parts of a world that an execution calls on. */
export interface Services {
  readonly market: Market;
  readonly payments: Payments;
  readonly bank: Bank;
  readonly bankruptcies: Bankruptcies;
  readonly insurer: Insurer;
  readonly requests: Requests;
}

/** Executes today's contracts, by rising level of the product and then in the order of signing. */
export function executeDueContracts(services: Services): void {
  const { state, contracts, products, day } = services.market;
  const levelOf = ({ good }: Contract) => products.get(good)!.level;
  const due = contracts.among(state.signed.get(day) ?? []).sort((a, b) => levelOf(a) - levelOf(b));
  state.signed.delete(day);
  state.nextExecutionDay = day + 1;
  // A bankruptcy in an earlier one may have voided it.
  for (const contract of due) if (contracts.statusOf(contract) === 'signed') new Execution(services, contract).run();
}

/** One contract being executed. Holdings are read anew after each question, since any trader's code may change them. */
class Execution {
  readonly #services: Services;
  readonly #contract: Contract;
  readonly #breaches: Breach[] = [];
  /** They count as having no goods, or no money. */
  #refusers: readonly string[] = [];

  constructor(services: Services, contract: Contract) {
    this.#services = services;
    this.#contract = contract;
  }

  run(): void {
    const { market, requests } = this.#services;
    const contract = this.#contract;
    if (contract.quantity >= 1) this.#findBreaches();
    const breaches = Object.freeze(this.#breaches);
    const dispute = Object.freeze({ contract, breaches });
    if (breaches.length === 0) {
      this.#end('executed', this.#trade(contract.quantity, contract.unitPrice));
      return;
    }
    const newTerms = renegotiate(market, requests, dispute);
    if (newTerms === null) this.#end('breached', this.#salvage(dispute));
    else this.#end('executed', this.#replaceBy(newTerms));
  }

  #findBreaches(): void {
    const { market } = this.#services;
    const contract = this.#contract;
    const refuses = (id: string) => market.member(id).confirm('confirmExecution', contract) === false;
    this.#refusers = [contract.seller, contract.buyer].filter(refuses);
    for (const id of this.#refusers) this.#breach('refusal', id, 1);
    const wasShort = this.#checkSeller();
    this.#checkBuyer();
    // While the buyer was asked about a loan, the seller may have been able to hide its goods.
    if (!wasShort) this.#checkSeller();
  }

  /** Fines a short seller, and returns whether it is one. */
  #checkSeller(): boolean {
    const { market, payments, bank, bankruptcies } = this.#services;
    const { rules } = market;
    const { seller, buyer, quantity, unitPrice, penalty } = this.#contract;
    const missing = quantity - this.#stocked();
    if (missing === 0) return false;
    this.#breach('product', seller, missing / quantity);
    const value = missing * unitPrice;
    const toBuyer = penalty === null || rules.ignorePenalties ? 0 : (penalty + rules.victimFine) * value;
    const toSociety = Math.max(rules.societyFine * value, rules.minSocietyFine);
    const gap = lacking(toBuyer + toSociety, payments.available(seller, MONEY));
    if (gap > 0 && bank.offer(seller, { amount: gap }, true) === 'declined') {
      bankruptcies.declare(seller, () => payments.move(seller, buyer, MONEY, gap, 'compensation'), this.#contract);
    }
    for (const [kind, to, fine] of [
      ['penalty', buyer, toBuyer],
      ['societyFine', SOCIETY, toSociety],
    ] as const) {
      const unpaid = lacking(fine, payments.move(seller, to, MONEY, fine, 'fine'));
      if (unpaid > 0) this.#breach(kind, seller, unpaid / fine);
    }
    return true;
  }

  #checkBuyer(): void {
    const { payments, bank } = this.#services;
    const { buyer, quantity, unitPrice } = this.#contract;
    const price = quantity * unitPrice;
    const hasRefused = this.#refusers.includes(buyer);
    const gap = () => lacking(price, hasRefused ? 0 : payments.available(buyer, MONEY));
    if (!hasRefused && gap() > 0) bank.offer(buyer, { amount: gap() }, false);
    if (gap() > 0) this.#breach('money', buyer, gap() / price);
  }

  /** Publishes the breaches, lets the insurer stand in, and trades the rest as far as it goes. */
  #salvage(dispute: Dispute): number {
    const { market, insurer } = this.#services;
    const { contract, breaches } = dispute;
    const rest = contract.quantity - insurer.standIn(contract, this.#stocked(), this.#affordable(contract.unitPrice));
    for (const breach of breaches.filter(({ kind }) => kind !== 'societyFine')) {
      market.stateOf(breach.agent).breachLevels += breach.level;
      market.statistics.add(`breaches by ${breach.agent}`);
      market.world.publish(breach);
    }
    const victims = new Set(breaches.map(({ victim }) => victim));
    const isDeclined =
      victims.size === 1 && market.member(breaches[0]!.victim).confirm('confirmPartial', dispute) === false;
    return isDeclined ? 0 : this.#trade(rest, contract.unitPrice);
  }

  #replaceBy(terms: NewTerms): number {
    const { market } = this.#services;
    const { laterQuantity: quantity, laterUnitPrice: unitPrice, laterDeliveryDay: deliveryDay } = terms;
    this.#refusers = [];
    const traded = this.#trade(terms.immediateQuantity, terms.immediateUnitPrice);
    market.statistics.add('renegotiated');
    if (quantity > 0) impose(market, this.#contract, { quantity, unitPrice, deliveryDay, penalty: terms.laterPenalty });
    return traded;
  }

  /** Trades as many of these units as stock and wallet allow, and returns how many. */
  #trade(most: number, unitPrice: number): number {
    const { market, payments } = this.#services;
    const { seller, buyer, good } = this.#contract;
    const quantity = Math.min(this.#stocked(most), this.#affordable(unitPrice, most));
    payments.send(seller, buyer, good, quantity);
    payments.send(buyer, seller, MONEY, quantity * unitPrice);
    market.statistics.add(`units traded of ${good}`, quantity);
    market.statistics.add(`money paid for ${good}`, quantity * unitPrice);
    return quantity;
  }

  #stocked(most = this.#contract.quantity): number {
    const { seller, good } = this.#contract;
    return this.#refusers.includes(seller) ? 0 : Math.min(most, this.#services.payments.available(seller, good));
  }

  #affordable(unitPrice: number, most = this.#contract.quantity): number {
    const { buyer } = this.#contract;
    return this.#refusers.includes(buyer) ? 0 : this.#services.payments.affordable(buyer, unitPrice, most);
  }

  #breach(kind: BreachKind, agent: string, level: number): void {
    const contract = this.#contract;
    const { day } = this.#services.market;
    this.#breaches.push(
      Object.freeze({ day, agent, level, contract: contract.id, kind, victim: partnerIn(contract, agent) }),
    );
  }

  #end(status: 'executed' | 'breached', quantity: number): void {
    const { market, payments } = this.#services;
    market.state.delivered.set(this.#contract.id, quantity);
    payments.notify();
    market.announce(this.#contract, { status, quantity, breaches: this.#breaches });
  }
}
