import { checkNumber } from '@counteroffer/core/internal';
import type { Breach } from '../core/records/contracts.ts';
import { unknownAgent } from '../core/records/ledger.ts';
import type { FinancialReport } from '../core/records/reports.ts';
import type { Volume } from '../core/records/trading-prices.ts';
import type { Market } from './market.ts';
import type { SupplyChainRules } from './rules.ts';

/** What every factory knows. Products are numbered from 0, and a level's input has its number. */
export class PublicView {
  readonly #market: Market;

  /** @internal */
  constructor(market: Market) {
    this.#market = market;
  }

  get rules(): SupplyChainRules {
    return this.#market.rules;
  }

  /** Counted from 0. */
  get day(): number {
    return this.#market.day;
  }

  get nDays(): number {
    return this.#market.nDays;
  }

  /** The ids of the factories on each level. */
  get levels(): readonly (readonly string[])[] {
    return this.#market.levels;
  }

  /** The total lines of each level. */
  get linesByLevel(): readonly number[] {
    return this.#market.linesByLevel;
  }

  /** The most lines of any factory. */
  get maxLines(): number {
    return this.#market.maxLines;
  }

  /** By product. */
  get catalogPrices(): readonly number[] {
    return this.#market.catalogPrices;
  }

  /** By product, at the start of the day. */
  get tradingPrices(): readonly number[] {
    return this.#market.tradingPrices;
  }

  /** By product: today's exogenous contracts of all factories together. */
  get exogenousTotals(): readonly Volume[] {
    return this.#market.exogenousTotals;
  }

  /** The ids of the bankrupt factories. */
  get bankrupts(): string[] {
    return [...this.#market.state.bankruptOn.keys()];
  }

  /** All breaches so far, oldest first. */
  get breaches(): Breach[] {
    return this.#read('breaches');
  }

  /** A factory's reports, oldest first. */
  reportsOf(factory: string): FinancialReport[] {
    const { conduct } = this.#market.state;
    if (!conduct.has(factory)) throw unknownAgent(factory, conduct.keys());
    return this.#read<FinancialReport>('reports').filter((report) => report.factory === factory);
  }

  /** The latest report on each factory as of that day. Default: today. */
  reportsOn(day = this.day): FinancialReport[] {
    checkNumber('reportsOn: day', day, { integer: true });
    const reports = this.#read<FinancialReport>('reports');
    const latest = reports.findLast((report) => report.day <= day)?.day;
    return reports.filter((report) => report.day === latest);
  }

  #read<T>(section: string): T[] {
    return this.#market.world.board.read<T>(section).map(({ value }) => value);
  }
}
