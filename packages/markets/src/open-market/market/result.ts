import type { AgentFault } from '../../core/agents/guard.ts';
import type { ContractStatus } from '../../core/records/contracts.ts';
import type { LogEntry } from '../../core/records/log.ts';
import type { AgentScore, FactoryResult } from '../../core/records/scores.ts';
import type { Volume } from '../../core/records/trading-prices.ts';
import type { Goods, Product } from '../production/index.ts';
import type { Breach, Contract } from '../trade/records.ts';

/** A factory at the end of a day. */
export interface FactoryDay {
  readonly wallet: number;
  readonly loans: number;
  /** The wallet and the hidden money, less the loans. */
  readonly balance: number;
  /** Without what is hidden. */
  readonly stock: Goods;
  /** What its lines made that day, net of what they used of the same product at the same moment. */
  readonly produced: Goods;
  readonly nProductionFailures: number;
  /** Its published breaches of that day. */
  readonly nBreaches: number;
  readonly isBankrupt: boolean;
}

export const COUNTS = [
  'calls',
  'negotiations',
  'offers',
  'agreements',
  'signed',
  'cancelled',
  'executed',
  'breached',
  'voided',
  'renegotiated',
  'breaches',
  'loans',
  'policies',
  'bankruptcies',
  'productionFailures',
] as const;

/** A day, once it is closed. */
export interface DayRecord {
  /** How many of each there were that day. They are also the world's `statistics`. */
  readonly counts: Readonly<Record<(typeof COUNTS)[number], number>>;
  /** By product: the units that went from sellers to buyers, and the money paid for them. */
  readonly traded: readonly Volume[];
  /** The sum of all traders' balances. */
  readonly marketSize: number;
  /** In the order of the configuration. */
  readonly factories: readonly FactoryDay[];
}

/** A contract, and what has become of it. */
export interface ContractRecord extends Contract {
  readonly status: ContractStatus;
  /** The units that went from seller to buyer. */
  readonly delivered: number;
}

/** How an open market has gone. */
export interface OpenMarketResult {
  readonly version: 1;
  readonly game: 'open-market';
  /** More than there are `days` if the world is not over, or ran out of time. */
  readonly nDays: number;
  /** By manager, best first. */
  readonly scores: readonly AgentScore[];
  /** A score is the gain as a share of the initial wallet, or the gain itself if any factory began without money. */
  readonly factories: readonly FactoryResult[];
  /** The ids of the factories that would have the best score if hidden money did not count. */
  readonly winners: readonly string[];
  /** With their catalog prices, even if those were secret. */
  readonly products: readonly Product[];
  readonly days: readonly DayRecord[];
  /** In the order of agreement. */
  readonly contracts: readonly ContractRecord[];
  /** The published ones. */
  readonly breaches: readonly Breach[];
  readonly bankruptcies: readonly { readonly day: number; readonly factory: string }[];
  readonly nNegotiations: number;
  readonly nOffers: number;
  /** `world.faults` also has what was thrown. */
  readonly faults: readonly Omit<AgentFault, 'cause'>[];
  readonly log: readonly LogEntry[];
}
