import type { AgentFault } from '../core/agents/guard.ts';
import type { ContractStatus } from '../core/records/contracts.ts';
import type { LogEntry } from '../core/records/log.ts';
import type { AgentScore, FactoryResult } from '../core/records/scores.ts';
import type { Volume } from '../core/records/trading-prices.ts';
import type { Bankruptcy, Breach, Contract, ProductionReport, SpotPurchase } from './events.ts';

/** A factory at the end of a day. */
export interface FactoryDay {
  readonly balance: number;
  readonly inputStock: number;
  readonly outputStock: number;
  readonly production: ProductionReport;
  readonly spotLoss: number;
  readonly score: number;
  readonly isBankrupt: boolean;
}

/** A day, once it is closed. */
export interface DayRecord {
  /** By product: what was delivered, exogenous contracts included. */
  readonly traded: readonly Volume[];
  /** By product, after the day's trade. */
  readonly tradingPrices: readonly number[];
  /** In the order of the configuration. */
  readonly factories: readonly FactoryDay[];
}

/** A contract and what has become of it. */
export interface ContractRecord extends Contract {
  readonly status: ContractStatus;
  /** The units that changed hands. */
  readonly delivered: number;
}

/** How a factory game has gone, as plain data that survives JSON. */
export interface FactoryGameResult {
  readonly version: 1;
  readonly game: 'factory-game';
  /** More than there are `days` if the world is not over, or ran out of time. */
  readonly nDays: number;
  /** Best first. */
  readonly scores: readonly AgentScore[];
  readonly factories: readonly (FactoryResult & { readonly lines: number })[];
  readonly catalogPrices: readonly number[];
  readonly days: readonly DayRecord[];
  /** Exogenous ones included, in the order of agreement, so that an id is an index. */
  readonly contracts: readonly ContractRecord[];
  readonly breaches: readonly Breach[];
  readonly bankruptcies: readonly Bankruptcy[];
  /** By day, and then factory. */
  readonly spotPurchases: readonly SpotPurchase[];
  readonly nNegotiations: number;
  readonly nOffers: number;
  /** `world.faults` also has what was thrown. */
  readonly faults: readonly Omit<AgentFault, 'cause'>[];
  readonly log: readonly LogEntry[];
}
