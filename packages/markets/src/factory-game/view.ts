import type { Rng } from '@counteroffer/core';
import type { Board } from '../core/records/board.ts';
import type { LogLevel } from '../core/records/log.ts';
import type { FinancialReport } from '../core/records/reports.ts';
import type { Volume } from '../core/records/trading-prices.ts';
import type { Side } from '../core/terms.ts';
import type { FactoryProfile, Process } from './config.ts';
import type { Breach, Contract, ProductionReport, SpotPurchase } from './events.ts';
import type { ImmediateRequest, Negotiation, NegotiationRequest } from './negotiation.ts';
import type { ProductionPlan } from './production-plan.ts';
import type { FactoryGameRules } from './rules.ts';

/** What every factory knows. Products are numbered from 0, and a level's input has its number. */
export interface PublicView {
  readonly rules: FactoryGameRules;
  /** Counted from 0. */
  readonly day: number;
  readonly nDays: number;
  /** day / nDays. */
  readonly relativeTime: number;
  readonly nProducts: number;
  /** The ids of the factories on each level. */
  readonly levels: readonly (readonly string[])[];
  /** By level. */
  readonly processes: readonly Process[];
  /** By product: who makes it. For the first, that is 'outside'. */
  readonly suppliersByProduct: readonly (readonly string[])[];
  /** By product: who uses it. For the last, that is 'outside'. */
  readonly consumersByProduct: readonly (readonly string[])[];
  /** By product. */
  readonly catalogPrices: readonly number[];
  /** By product. They move after `onDayEnd`. Without `rules.publishTradingPrices`, these are the catalog prices. */
  readonly tradingPrices: readonly number[];
  /** The ids of the bankrupt factories. */
  readonly bankrupts: readonly string[];
  /** All breaches so far, oldest first. */
  readonly breaches: readonly Breach[];
  /**
   * The total of the exogenous contracts that have been revealed for a product and a delivery day, by default today.
   * `null` without `rules.publishExogenousTotals`.
   */
  exogenousTotal(product: number, day?: number): Volume | null;
  /** A factory's reports, oldest first. */
  reportsOf(factory: string): FinancialReport[];
}

/** All that an agent can see and do, always up to date. Nothing in it leads to what is private to another factory. */
export interface FactoryView extends PublicView {
  readonly id: string;
  readonly level: number;
  readonly profile: FactoryProfile;
  /** How many it has. */
  readonly lines: number;
  readonly inputProduct: number;
  readonly outputProduct: number;
  /** The factories on the level below, or 'outside'. */
  readonly suppliers: readonly string[];
  /** The factories on the level above, or 'outside'. */
  readonly consumers: readonly string[];
  readonly competitors: readonly string[];
  readonly balance: number;
  readonly inputStock: number;
  readonly outputStock: number;
  /** As if the world ended now; 0 is break-even. */
  readonly score: number;
  /** Its markup over the trading price, if it had to buy at spot now. */
  readonly spotLoss: number;
  /** Oldest first. */
  readonly spotPurchases: readonly SpotPurchase[];
  /** Which of its lines are to run on which day. */
  readonly production: ProductionPlan;
  /** What its lines did as the last day closed. */
  readonly lastProduction: ProductionReport;
  /** The world posts in 'settings', 'breaches' and 'reports'. */
  readonly board: Board;
  /** The agent's own random stream. */
  readonly rng: Rng;
  /** Its signed contracts that are yet to be executed, by delivery day, each with the quantity that is still owed. */
  contracts(side?: Side): Contract[];
  /**
   * Asks partners to negotiate, and returns the negotiations that they took up. Those asked for up to `onDayStart`
   * run today, and later ones tomorrow, if there is one. An empty range, a bankrupt, a wrong product or a limit means a refusal.
   */
  request(request: NegotiationRequest): Negotiation[];
  /** As `request`, but negotiates to the end at once, and returns the agreements. They are yet to be signed. */
  negotiateNow(request: ImmediateRequest): Contract[];
  /** Writes to the world's log, which no agent reads. Default level: 'info'. */
  log(message: string, level?: LogLevel): void;
}
