import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { sum } from '../terms.ts';

/** How one factory has done. */
export interface FactoryResult {
  readonly id: string;
  readonly level: number;
  /** The name of the agent that ran it. */
  readonly agent: string;
  readonly initialBalance: number;
  readonly balance: number;
  /** In a supply chain, balance over initial balance, so 1 is break-even. In a factory game, the gain over it, so 0 is. */
  readonly score: number;
  readonly bankruptOn: number | null;
}

/** The mean score of the factories that an agent ran. */
export interface AgentScore {
  readonly agent: string;
  readonly score: number;
  readonly nFactories: number;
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
