import { MONEY } from '../../core/records/ledger.ts';
import type { Side } from '../../core/terms.ts';
import type { FactoryProfile } from '../config.ts';
import { ProductionPlan } from '../production-plan.ts';
import type { Market } from './market.ts';
import type { FactoryState } from './state.ts';

/** A factory's accounts, as the rules read and change them. It only ever holds its input and its output. */
export class Factory {
  readonly id: string;
  readonly level: number;
  /** Its place in the configuration. */
  readonly index: number;
  readonly profile: FactoryProfile;
  readonly market: Market;
  readonly plan: ProductionPlan;

  constructor(market: Market, { id, level, lineCosts, initialBalance }: FactoryProfile, index: number) {
    this.id = id;
    this.level = level;
    this.index = index;
    this.profile = Object.freeze({ id, level, lineCosts: Object.freeze([...lineCosts]), initialBalance });
    this.market = market;
    this.plan = new ProductionPlan(market.world.store, () => this.state.commands, lineCosts.length, market.world.nDays);
    this.receive(initialBalance, 'endowment');
  }

  get state(): FactoryState {
    return this.market.state.factories[this.index]!;
  }

  get isBankrupt(): boolean {
    return this.state.bankruptOn !== null;
  }

  get balance(): number {
    return this.market.world.ledger.holding(this.id, MONEY);
  }

  /** The most that it can pay, on credit if need be. */
  get funds(): number {
    return this.balance + this.market.rules.creditLimit;
  }

  stock(product: number): number {
    return this.market.world.ledger.holding(this.id, this.market.goods[product]!);
  }

  /** Its stock at these prices, which are by product. */
  stockValue(prices: readonly number[]): number {
    const { level } = this;
    return this.stock(level) * prices[level]! + this.stock(level + 1) * prices[level + 1]!;
  }

  /** Whether the rules let it trade the product on that side. */
  trades(side: Side, product: number): boolean {
    const { allowBuyingOutput, allowSellingInput } = this.market.rules;
    if (product === this.level) return side === 'buy' || allowSellingInput;
    return product === this.level + 1 && (side === 'sell' || allowBuyingOutput);
  }

  receive(amount: number, source: string): void {
    this.market.world.ledger.create(this.id, MONEY, amount, source);
  }

  pay(amount: number, sink: string): void {
    this.market.world.ledger.destroy(this.id, MONEY, amount, sink);
  }

  addStock(product: number, units: number, source: string): void {
    this.market.world.ledger.create(this.id, this.market.goods[product]!, units, source);
  }

  removeStock(product: number, units: number, sink: string): void {
    this.market.world.ledger.destroy(this.id, this.market.goods[product]!, units, sink);
  }
}
