import type { Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { allRows, rowCount } from './columns.ts';
import type { FoundFrontier } from './frontier/find-frontier.ts';
import { KdTree } from './kd-tree.ts';
import { type BySolution, mapSolutions, sum } from './solutions.ts';
import { lowestEqual } from './tolerance.ts';

/** What one party has at stake. */
export interface Stakes {
  /** The utility of its worst outcome. */
  readonly min: number;
  /** The utility of its best outcome. */
  readonly max: number;
  /** What gains are counted from: its reserved value, or `min` if that is `-Infinity`. */
  readonly baseline: number;
  /** False if `min` and `max` come from a search, which may have missed a worse or a better outcome. */
  readonly exact: boolean;
}

/** A figure for the frontier and one for each solution. */
export interface ByTarget extends BySolution<number> {
  readonly pareto: number;
}

/** How good an agreement was, or the lack of one. Every figure is finite. */
export interface Judgement {
  /** In party order, undiscounted; the baselines if there is no agreement. */
  readonly utilities: readonly number[];
  /** `(payoff − baseline) / (max − baseline)` for each party: 0 for no deal, 1 for its best outcome. */
  readonly advantages: readonly number[];
  /** The sum of the payoffs. */
  readonly welfare: number;
  /** Whether every party has at least its reserved value, and its private constraints are met. */
  readonly rational: boolean;
  /** The Euclidean distance from `utilities` to the nearest point of each target. */
  readonly distance: ByTarget;
  /** 1 less each distance as a share of the diagonal of the parties' ranges: 1 on the target, and never below 0. */
  readonly optimality: ByTarget;
}

export type Judge<O extends Outcome> = (agreement: O | null, payoffs?: readonly number[]) => Judgement;

export function createJudge<O extends Outcome>(
  ufuns: readonly Ufun<O>[],
  stakes: readonly Stakes[],
  { columns, tolerances }: Pick<FoundFrontier<O>, 'columns' | 'tolerances'>,
  solutions: BySolution<Uint32Array>,
): Judge<O> {
  const baselines = stakes.map(({ baseline }) => baseline);
  // Where no outcome is rational, no deal is the right end, and so the target of every solution.
  const noDeal = baselines.map((baseline) => Float64Array.of(baseline));
  const target = (rows: Uint32Array) =>
    rowCount(columns) > 0 ? new KdTree(columns, rows) : new KdTree(noDeal, allRows(noDeal));
  const frontier = target(allRows(columns));
  const targets = mapSolutions(solutions, target);
  const spans = stakes.map(({ min, max, baseline }) => Math.max(max, baseline) - Math.min(min, baseline));
  const diagonal = Math.hypot(...spans) || 1;
  const rounding = Math.hypot(...stakes.map(({ max }, party) => max - lowestEqual(max, tolerances[party]!)));
  // A party with nothing to gain can still lose, which is measured against its whole range.
  const gainUnits = stakes.map(({ max, baseline }, party) =>
    baseline < lowestEqual(max, tolerances[party]!)
      ? max - baseline
      : spans[party]! > tolerances[party]!
        ? spans[party]!
        : 1,
  );
  const floors = ufuns.map(({ reservedValue }, party) => lowestEqual(reservedValue, tolerances[party]!));
  const toOptimality = (distance: number) => Math.max(0, 1 - distance / diagonal);

  return (agreement, payoffs) => {
    const utilities = agreement === null ? [...baselines] : ufuns.map((ufun) => ufun.evaluate(agreement));
    const received = payoffs === undefined ? utilities : finitePayoffs(payoffs, baselines);
    const measure = (tree: KdTree) => {
      const distance = tree.distance(utilities);
      return distance <= rounding ? 0 : distance;
    };
    const distance = byTarget(measure(frontier), targets, measure);
    return {
      utilities,
      advantages: received.map((payoff, party) => (payoff - baselines[party]!) / gainUnits[party]!),
      welfare: sum(received),
      rational:
        agreement === null ||
        utilities.every((utility, party) => utility >= floors[party]! && !ufuns[party]!.forbids(agreement)),
      distance,
      optimality: byTarget(toOptimality(distance.pareto), distance, toOptimality),
    };
  };
}

/** Spelt out, since a spread would cost more than the rest of a judgement. */
function byTarget<T>(pareto: number, solutions: BySolution<T>, convert: (item: T) => number): ByTarget {
  const { nash, kalai, kalaiSmorodinsky, welfare, mostEqual } = mapSolutions(solutions, convert);
  return { pareto, nash, kalai, kalaiSmorodinsky, welfare, mostEqual };
}

function finitePayoffs(payoffs: readonly number[], baselines: readonly number[]): number[] {
  const isNumber = (payoff: unknown) => typeof payoff === 'number' && !Number.isNaN(payoff);
  if (!Array.isArray(payoffs) || payoffs.length !== baselines.length || !payoffs.every(isNumber)) {
    throw invalidOption('judge: the payoffs', `${baselines.length} numbers, one for each party`, payoffs);
  }
  return payoffs.map((payoff, party) => (Number.isFinite(payoff) ? payoff : baselines[party]!));
}
