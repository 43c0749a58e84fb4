import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Contract, ContractStatus } from '../core/contracts.ts';
import type { AgentFault } from '../core/guard.ts';
import { sum, type TermRanges } from '../core/terms.ts';
import type { Profit, Volume } from './profit.ts';
import type { SupplyChainGame } from './rules.ts';

/** A factory's books at the end of a day. */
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

/** What everyone learns of a factory on a report day. */
export interface FinancialReport {
  readonly day: number;
  readonly factory: string;
  readonly cash: number;
  /** 0, unless the rule `publishAssets` is on. */
  readonly assets: number;
  /** The share of days so far with a breach. */
  readonly breachProbability: number;
  /** The mean over all days so far. */
  readonly breachLevel: number;
  readonly isBankrupt: boolean;
}

/** How one factory has done. */
export interface FactoryResult {
  readonly id: string;
  readonly level: number;
  /** The name of the agent that ran it. */
  readonly agent: string;
  readonly initialBalance: number;
  readonly balance: number;
  /** Balance over initial balance: 1 is break-even. */
  readonly score: number;
  readonly bankruptOn: number | null;
}

/** The mean score of the factories that an agent ran. */
export interface AgentScore {
  readonly agent: string;
  readonly score: number;
  readonly nFactories: number;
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

export function scoresByAgent(factories: readonly FactoryResult[]): AgentScore[] {
  const scores = [...new Set(factories.map(({ agent }) => agent))].map((agent) => {
    const own = factories.filter((factory) => factory.agent === agent).map(({ score }) => score);
    return { agent, score: sum(own) / own.length, nFactories: own.length };
  });
  return scores.sort((a, b) => b.score - a.score);
}

/** The league's ranking score: the mean, without scores above the third quartile plus twice the interquartile range. */
export function truncatedMean(scores: readonly number[]): number {
  checkStrayOptions('truncatedMean', arguments, 1);
  if (!Array.isArray(scores) || scores.length === 0) throw invalidOption('The scores', 'one or more numbers', scores);
  const sorted = scores.map((score) => checkNumber('A score', score)).sort((a, b) => a - b);
  const quantile = (share: number) => {
    const at = share * (sorted.length - 1);
    const below = sorted[Math.floor(at)]!;
    return below + (at % 1) * (sorted[Math.ceil(at)]! - below);
  };
  const ceiling = quantile(0.75) + 2 * (quantile(0.75) - quantile(0.25));
  const kept = sorted.filter((score) => score <= ceiling);
  return sum(kept) / kept.length;
}
