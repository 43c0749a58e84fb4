import { MONEY } from '../../core/records/ledger.ts';
import type { Volume } from '../../core/records/trading-prices.ts';
import type { Breach, Contract } from '../events.ts';
import type { Factory } from './factory.ts';
import { type Accounting, spotPrice } from './finance/accounting.ts';
import type { Credit } from './finance/credit.ts';
import type { Market } from './market.ts';
import type { Players } from './players.ts';

/** Executes contracts: the seller finds the goods, the buyer finds the money, and what can be paid for changes hands. */
export class Executor {
  readonly #market: Market;
  readonly #players: Players;
  readonly #accounting: Accounting;
  readonly #credit: Credit;

  constructor(market: Market, players: Players, accounting: Accounting, credit: Credit) {
    this.#market = market;
    this.#players = players;
    this.#accounting = accounting;
    this.#credit = credit;
  }

  /** By rising product, and then in the order of agreement. Returns the trade by product. */
  executeDue(): Volume[] {
    const { world, day, goods } = this.#market;
    const traded = goods.map(() => ({ quantity: 0, value: 0 }));
    for (const contract of world.contracts.dueOn(day).sort((a, b) => a.product - b.product)) {
      // A bankruptcy may have voided it since the list was made.
      if (world.contracts.statusOf(contract) !== 'signed') continue;
      const quantity = this.#execute(contract);
      traded[contract.product]!.quantity += quantity;
      traded[contract.product]!.value += quantity * contract.unitPrice;
    }
    return traded;
  }

  #execute(contract: Contract): number {
    const { world, rules } = this.#market;
    const { standsIn } = this.#accounting;
    const parties = [this.#players.find(contract.seller), this.#players.find(contract.buyer)];
    const [seller, buyer] = parties.map((player) => player?.factory);
    const isStranded = () => !standsIn && Boolean(seller?.isBankrupt || buyer?.isBankrupt);
    if (isStranded() && rules.compensateImmediately) {
      world.contracts.void(contract);
      return 0;
    }
    const isVoid = () => standsIn && world.contracts.statusOf(contract) === 'voided';
    const acts = (factory?: Factory): factory is Factory => factory !== undefined && !(standsIn && factory.isBankrupt);

    const breaches: Breach[] = [];
    // Under `scmlFaults`, what the seller's bankruptcy pays out comes too late to count.
    const balance = buyer?.balance ?? 0;
    if (acts(seller)) this.#findGoods(seller, contract, breaches);
    if (acts(buyer) && !isVoid()) this.#findMoney(buyer, balance, contract, breaches);
    const quantity = isVoid() || isStranded() ? 0 : this.#deliver(contract, seller, buyer);

    world.contracts.mark(contract, breaches.length > 0 ? 'breached' : 'executed');
    this.#market.state.delivered.set(contract.id, quantity);
    const execution = Object.freeze({ contract, quantity, breaches: Object.freeze(breaches) });
    for (const player of parties) player?.tell('onExecution', execution);
    return quantity;
  }

  #findGoods(seller: Factory, contract: Contract, breaches: Breach[]): void {
    const { product } = contract;
    const owed = this.#market.world.contracts.quantityOf(contract);
    const quantity = Math.max(0, owed - seller.stock(product));
    this.#mark(seller, quantity / owed);
    if (quantity === 0) return;
    const unitPrice = spotPrice(seller, product, this.#accounting.paidSpotLoss(seller));
    if (seller.isBankrupt || quantity * unitPrice > seller.funds) {
      breaches.push(this.#breach(contract, 'product', quantity / owed));
      if (!seller.isBankrupt) this.#credit.declareBankrupt(seller, quantity * unitPrice);
      return;
    }
    seller.pay(quantity * unitPrice, 'spot');
    seller.addStock(product, quantity, 'spot');
    const { spot, spotPurchases } = seller.state;
    spot.today += quantity;
    spotPurchases.push(
      Object.freeze({ day: this.#market.day, factory: seller.id, contract: contract.id, quantity, unitPrice }),
    );
  }

  #findMoney(buyer: Factory, balance: number, contract: Contract, breaches: Breach[]): void {
    const { world, rules } = this.#market;
    const price = world.contracts.quantityOf(contract) * contract.unitPrice;
    const lack = this.#accounting.lack(balance, price);
    this.#mark(buyer, lack / price);
    if (lack === 0) return;
    breaches.push(this.#breach(contract, 'money', lack / price));
    if (!rules.borrowOnBreach || buyer.isBankrupt) return;
    const { fee, besides } = this.#accounting.borrowing(buyer, lack, price);
    if (fee + besides > buyer.funds) this.#credit.declareBankrupt(buyer, fee);
    else buyer.pay(fee, 'borrowing fee');
  }

  /** The outside, and the world in a bankrupt's place, have all the goods and money that they need. */
  #deliver(contract: Contract, seller: Factory | undefined, buyer: Factory | undefined): number {
    const { contracts, ledger } = this.#market.world;
    const { product, good, unitPrice } = contract;
    const affordable = buyer?.isBankrupt === false ? Math.floor(buyer.funds / unitPrice) : Infinity;
    const quantity = Math.max(0, Math.min(contracts.quantityOf(contract), affordable));
    const price = quantity * unitPrice;
    if (seller?.isBankrupt === false && buyer?.isBankrupt === false) {
      ledger.transfer(seller.id, buyer.id, good, quantity);
      ledger.transfer(buyer.id, seller.id, MONEY, price);
    } else if (seller?.isBankrupt === false) {
      const flow = buyer === undefined ? 'outside demand' : 'compensation';
      seller.removeStock(product, quantity, flow);
      seller.receive(price, flow);
    } else {
      const flow = seller === undefined ? 'outside supply' : 'compensation';
      buyer!.addStock(product, quantity, flow);
      buyer!.pay(price, flow);
    }
    return quantity;
  }

  #mark({ state: { conduct } }: Factory, mark: number): void {
    conduct.nMarks++;
    if (mark > 0) conduct.nShortfalls++;
    conduct.meanMark = this.#accounting.meanMark(conduct, mark);
  }

  #breach({ id, seller, buyer }: Contract, kind: Breach['kind'], level: number): Breach {
    const [agent, victim] = kind === 'product' ? [seller, buyer] : [buyer, seller];
    const breach = { day: this.#market.day, agent, level, contract: id, kind, victim };
    this.#market.world.publish(breach);
    return breach;
  }
}
