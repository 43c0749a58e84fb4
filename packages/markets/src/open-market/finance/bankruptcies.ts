import { MONEY } from '../../core/records/ledger.ts';
import { sum } from '../../core/terms.ts';
import { type Market, partnerIn } from '../market/market.ts';
import type { Contract } from '../trade/records.ts';
import type { Payments } from './payments.ts';

/** Winds up factories that decline a forced loan. */
export class Bankruptcies {
  readonly #market: Market;
  readonly #payments: Payments;
  readonly #endDealings: (id: string) => void;

  /** `endDealings` takes a bankrupt's calls down and ends its negotiations. */
  constructor(market: Market, payments: Payments, endDealings: (id: string) => void) {
    this.#market = market;
    this.#payments = payments;
    this.#endDealings = endDealings;
  }

  /** The creditor is paid once the stock is sold. A contract that is being executed stands. */
  declare(id: string, payCreditor: () => void, executing?: Contract): void {
    const market = this.#market;
    market.stateOf(id).bankruptOn = market.day;
    market.statistics.add('bankruptcies');
    this.#liquidate(id);
    payCreditor();
    const voided = this.#compensate(id, executing);
    // Only now may anyone's code run, or the bankrupt could hide what it owes.
    market.world.board.pin('bankruptcies', Object.freeze({ day: market.day, factory: id }));
    for (const member of market.members) member.tell('onBankruptcy', id);
    for (const [contract, compensation] of voided) market.announce(contract, { status: 'voided', compensation });
    this.#endDealings(id);
  }

  #liquidate(id: string): void {
    const { ledger, factories } = this.#market;
    for (const [asset, quantity] of Object.entries(factories.get(id)!.storage)) {
      const amount = quantity * this.#market.priceOf(asset);
      ledger.destroy(id, asset, quantity, 'liquidation');
      ledger.create(id, MONEY, amount, 'liquidation');
      this.#payments.note(id, { asset, amount: -quantity, cause: 'liquidation' });
      this.#payments.note(id, { asset: MONEY, amount, cause: 'liquidation' });
    }
  }

  #compensate(id: string, executing: Contract | undefined): [contract: Contract, compensation: number][] {
    const { contracts, factories, rules } = this.#market;
    const open = contracts
      .among(this.#market.stateOf(id).contracts, 'signed')
      .filter((one) => one.id !== executing?.id);
    const valueOfContract = ({ quantity, unitPrice }: Contract) => quantity * unitPrice;
    const total = sum(open.map(valueOfContract));
    const covered = total === 0 ? 0 : Math.min(1, Math.max(0, factories.get(id)!.balance) / total);
    return open.map((contract) => {
      contracts.void(contract);
      const amount = rules.compensationFraction * covered * valueOfContract(contract);
      return [contract, this.#payments.move(id, partnerIn(contract, id), MONEY, amount, 'compensation')];
    });
  }
}
