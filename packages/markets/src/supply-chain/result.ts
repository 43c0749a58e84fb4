import type { AgentFault } from '../core/agents/guard.ts';
import type { Contract, ContractStatus } from '../core/records/contracts.ts';
import type { AgentScore, FactoryResult } from '../core/records/scores.ts';
import type { Volume } from '../core/records/trading-prices.ts';
import type { TermRanges } from '../core/terms.ts';
import type { Profit } from './profit.ts';
import type { SupplyChainGame } from './rules.ts';

/** A factory's figures at the end of a day. */
export interface FactoryDay extends Profit {
  readonly balance: number;
  readonly stock: number;
  /** The share of its sales that it lacked the input or the lines for. */
  readonly breachLevel: number;
  readonly isBankrupt: boolean;
}

/** A day, once it is closed. */
export interface DayRecord {
  /** By product: what could be offered. */
  readonly ranges: readonly TermRanges[];
  /** By product: what changed hands, exogenous contracts included. */
  readonly traded: readonly Volume[];
  /** By product, after the day's trade. */
  readonly tradingPrices: readonly number[];
  /** In the order of the configuration. */
  readonly factories: readonly FactoryDay[];
}

/** How a supply chain has gone. */
export interface SupplyChainResult {
  readonly version: 1;
  readonly game: SupplyChainGame;
  /** More than there are `days` if the world is not over, or ran out of time. */
  readonly nDays: number;
  /** Best first. */
  readonly scores: readonly AgentScore[];
  readonly factories: readonly FactoryResult[];
  readonly catalogPrices: readonly number[];
  readonly days: readonly DayRecord[];
  /** The negotiated ones, in the order of agreement. */
  readonly contracts: readonly (Contract & { readonly status: ContractStatus })[];
  readonly nNegotiations: number;
  readonly nOffers: number;
  readonly faults: readonly AgentFault[];
}
