import { CounterofferError } from '@counteroffer/core';
import { checkNumber, show } from '@counteroffer/core/internal';
import { type Ledger, MONEY } from '../../core/records/ledger.ts';
import { WHOLE } from '../../core/terms.ts';
import { AMOUNT } from './checks.ts';
import type { Plant } from './plant.ts';
import { type Goods, netGoods } from './run-steps.ts';

/** The bounds on a factory's wallet and stock. */
export interface FactoryLimits {
  /** The most units of all products together, hidden ones too. Default: no limit. */
  readonly maxStorage?: number;
  /** The least of each product that a sale or a transport may leave. Default 0. */
  readonly minStock?: number;
  /** The least money that a payment may leave. Default 0. */
  readonly minBalance?: number;
}

/** Where a factory's money and goods are written down. */
export interface FactoryAccounts {
  readonly ledger: Ledger;
  readonly account: string;
  readonly hiddenAccount: string;
}

export const STORAGE_LIMIT = { ...WHOLE, infinite: true } as const;

/** The source and sink of what a lone factory trades. */
const OUTSIDE = 'outside';

/** A factory's money and goods. An operation that is refused throws, and changes nothing. */
export class Holdings {
  readonly plant: Plant;
  /** The most units of all products together. */
  readonly maxStorage: number;
  readonly #minStock: number;
  readonly #minBalance: number;
  readonly #accounts: FactoryAccounts;

  /** @internal */
  constructor(plant: Plant, accounts: FactoryAccounts, limits: FactoryLimits) {
    const { maxStorage = Infinity, minStock = 0, minBalance = 0 } = limits;
    this.plant = plant;
    this.maxStorage = checkNumber('maxStorage', maxStorage, STORAGE_LIMIT);
    this.#minStock = checkNumber('minStock', minStock, { integer: true, infinite: true });
    this.#minBalance = checkNumber('minBalance', minBalance, { infinite: true });
    this.#accounts = accounts;
  }

  /** The money that can be spent. */
  get wallet(): number {
    return this.#accounts.ledger.holding(this.#accounts.account, MONEY);
  }

  get hiddenMoney(): number {
    return this.#accounts.ledger.holding(this.#accounts.hiddenAccount, MONEY);
  }

  /** The goods that can be used. */
  get storage(): Goods {
    return netGoods(this.plant.products.map(({ name }) => [name, this.stock(name)]));
  }

  get hiddenStorage(): Goods {
    return netGoods(this.plant.products.map(({ name }) => [name, this.hiddenStock(name)]));
  }

  /** How many more units fit. It is negative if finished runs or deliveries have overfilled the storage. */
  get room(): number {
    if (this.maxStorage === Infinity) return Infinity;
    return this.plant.products.reduce(
      (room, { name }) => room - this.stock(name) - this.hiddenStock(name),
      this.maxStorage,
    );
  }

  /** The units of a product that can be used. */
  stock(product: string): number {
    this.plant.indexOf(product);
    return this.#accounts.ledger.holding(this.#accounts.account, product);
  }

  hiddenStock(product: string): number {
    this.plant.indexOf(product);
    return this.#accounts.ledger.holding(this.#accounts.hiddenAccount, product);
  }

  receive(amount: number): void {
    this.change(MONEY, checkNumber('The amount', amount, AMOUNT), OUTSIDE);
  }

  /** Refused if it would leave less than `minBalance`. */
  pay(amount: number): void {
    this.change(MONEY, -this.#payable(amount), OUTSIDE);
  }

  /** Brings goods in. Refused without room. */
  transportTo(product: string, quantity: number): void {
    this.plant.indexOf(product);
    if (checkNumber('The quantity', quantity, WHOLE) > this.room) {
      throw refusal(`There is no room for ${quantity} of ${show(product)}, only for ${Math.max(0, this.room)}.`);
    }
    this.change(product, quantity, OUTSIDE);
  }

  /** Takes goods out. Refused if it would leave less than `minStock`. */
  transportFrom(product: string, quantity: number): void {
    const spare = this.stock(product) - this.#minStock;
    if (checkNumber('The quantity', quantity, WHOLE) > spare) {
      throw refusal(`The factory cannot spare ${quantity} of ${show(product)}, only ${Math.max(0, spare)}.`);
    }
    this.change(product, -quantity, OUTSIDE);
  }

  /** Pays the total price and brings the goods in. */
  buy(product: string, quantity: number, total: number): void {
    const price = this.#payable(total);
    this.transportTo(product, quantity);
    this.change(MONEY, -price, OUTSIDE);
  }

  /** Takes the goods out and receives the total price. */
  sell(product: string, quantity: number, total: number): void {
    checkNumber('The amount', total, AMOUNT);
    this.transportFrom(product, quantity);
    this.receive(total);
  }

  /** Puts as much of the amount as there is where it cannot be used, seized or seen. Returns what moved. */
  hideMoney(amount: number): number {
    return this.#move(
      'account',
      'hiddenAccount',
      MONEY,
      checkNumber('The amount', amount, { ...AMOUNT, infinite: true }),
    );
  }

  /** Returns what moved. */
  unhideMoney(amount: number): number {
    return this.#move(
      'hiddenAccount',
      'account',
      MONEY,
      checkNumber('The amount', amount, { ...AMOUNT, infinite: true }),
    );
  }

  /** Hides as much of the quantity as there is. It still takes room. Returns what moved. */
  hide(product: string, quantity: number): number {
    this.plant.indexOf(product);
    return this.#move('account', 'hiddenAccount', product, checkNumber('The quantity', quantity, STORAGE_LIMIT));
  }

  /** Returns what moved. */
  unhide(product: string, quantity: number): number {
    this.plant.indexOf(product);
    return this.#move('hiddenAccount', 'account', product, checkNumber('The quantity', quantity, STORAGE_LIMIT));
  }

  /** @internal */
  protected change(asset: string, amount: number, cause: string): void {
    const { ledger, account } = this.#accounts;
    if (amount > 0) ledger.create(account, asset, amount, cause);
    else if (amount < 0) ledger.destroy(account, asset, -amount, cause);
  }

  /** The amount, less any rounding error that would take the wallet below its limit. */
  #payable(amount: number): number {
    const spare = this.wallet - this.#minBalance;
    if (lacking(checkNumber('The amount', amount, AMOUNT), spare) === 0) return Math.max(0, Math.min(amount, spare));
    throw refusal(`The factory cannot pay ${amount}, only ${Math.max(0, spare)}.`);
  }

  #move(from: 'account' | 'hiddenAccount', to: typeof from, asset: string, amount: number): number {
    const { ledger, [from]: giver, [to]: taker } = this.#accounts;
    const moved = Math.max(0, Math.min(amount, ledger.holding(giver, asset)));
    ledger.transfer(giver, taker, asset, moved);
    return moved;
  }
}

/** How far the money falls short of the amount, but for rounding. */
export function lacking(amount: number, money: number): number {
  return amount === 0 || amount - money <= 1e-9 * Math.max(1, amount) ? 0 : amount - money;
}

function refusal(message: string): CounterofferError {
  return new CounterofferError('invalid-option', message);
}
