import type { Contract } from '../core/records/contracts.ts';
import { MONEY } from '../core/records/ledger.ts';
import { NOTHING } from '../core/records/trading-prices.ts';
import { undrafted } from '../core/state/state-store.ts';
import type { FactoryConfig, FactoryProfile } from './config.ts';
import type { Market } from './market.ts';
import type { Channel } from './negotiation.ts';
import { byRate, type FactorySituation, type Rates } from './profit.ts';

/** A factory, and its day so far. */
export class Factory {
  readonly id: string;
  readonly level: number;
  readonly profile: FactoryProfile;
  readonly market: Market;
  /** The ledger's names of its products. */
  readonly input: string;
  readonly output: string;
  situation!: FactorySituation;
  /** Today's negotiations, finished ones included. */
  channels: Channel[] = [];
  /** The contracts due today, in the order of agreement. */
  purchases: Contract[] = [];
  sales: Contract[] = [];
  /** The units in hand and due today, less those due out. */
  surplus = 0;
  readonly #dailyRates: Rates<readonly number[]>;

  constructor(market: Market, config: FactoryConfig) {
    const { id, level, lines, productionCost, initialBalance, dailyRates } = config;
    const rates = Object.freeze(byRate((name) => Object.freeze({ ...config.rates[name] })));
    this.id = id;
    this.level = level;
    this.profile = Object.freeze({ id, level, lines, productionCost, initialBalance, rates });
    this.market = market;
    this.input = market.goods[level]!;
    this.output = market.goods[level + 1]!;
    this.#dailyRates = byRate((name) => [...dailyRates[name]]);
  }

  get balance(): number {
    return this.market.world.ledger.holding(this.id, MONEY);
  }

  get stock(): number {
    return this.market.world.ledger.holding(this.id, this.input);
  }

  /** Its stock at the latest trading price. */
  get stockValue(): number {
    return this.stock * undrafted(this.market.state.tradingPrices)[this.level]!;
  }

  get score(): number {
    return (this.balance + this.market.rules.stockValuation * this.stockValue) / (this.profile.initialBalance || 1);
  }

  /** Fixes the day's profit function, once the market is open. */
  open(): void {
    const { market, level, stock } = this;
    const exogenous = market.exogenous.get(this.id) ?? NOTHING;
    this.situation = Object.freeze({
      day: market.day,
      lines: this.profile.lines,
      productionCost: this.profile.productionCost,
      balance: this.balance,
      stock,
      rates: Object.freeze(byRate((name) => this.#dailyRates[name][market.day]!)),
      inputScale: market.scaleOf(level),
      outputScale: market.scaleOf(level + 1),
      exogenousInput: level === 0 ? exogenous : NOTHING,
      exogenousOutput: level === 0 ? NOTHING : exogenous,
    });
    this.channels = [];
    this.purchases = [];
    this.sales = [];
    this.surplus = stock + (level === 0 ? exogenous.quantity : -exogenous.quantity);
  }

  /** Takes on a contract that is due today. */
  expect(contract: Contract): void {
    const isPurchase = contract.buyer === this.id;
    (isPurchase ? this.purchases : this.sales).push(contract);
    this.surplus += isPurchase ? contract.quantity : -contract.quantity;
  }
}
