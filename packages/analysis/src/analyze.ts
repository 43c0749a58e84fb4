import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { extremes, type Ufun } from '@counteroffer/preferences';
import { type Columns, rowCount } from './columns.ts';
import { type FrontierOptions, findFrontier } from './frontier/find-frontier.ts';
import {
  type Accuracy,
  asFrontier,
  type Frontier,
  type UtilityPoint,
  utilityPoint,
} from './frontier/pareto-frontier.ts';
import { createJudge, type Judgement, type Stakes } from './judge.ts';
import { type BySolution, mapSolutions, solve } from './solutions.ts';
import { rangeOf } from './tolerance.ts';

/** What the parties could agree on, worked out once. */
export interface Analysis<O extends Outcome = Outcome> extends Accuracy {
  /** In party order. */
  readonly stakes: readonly Stakes[];
  readonly frontier: Frontier<O>;
  /** The points of the frontier that each solution chooses: several if they tie, none if no outcome is rational. */
  readonly solutions: BySolution<readonly UtilityPoint<O>[]>;
  /**
   * How far the frontier stays from giving every party its best at once, with each party's best scaled to 1.
   * It is 0 if one outcome is best for all, and `null` if no outcome is rational.
   */
  readonly opposition: number | null;
  /**
   * Scores an agreement, or `null` for none, without searching again. `payoffs` are what the parties really got, such
   * as a result's discounted `utilities`; they decide advantages and welfare, and default to the undiscounted utilities.
   */
  judge(agreement: O | null, payoffs?: readonly number[]): Judgement;
}

/**
 * Finds the frontier and the bargaining solutions, and gets ready to judge any number of agreements.
 *
 * @example analyze([buyer, seller]).judge(result.agreement, result.utilities).optimality.nash
 */
export function analyze<O extends Outcome>(ufuns: readonly Ufun<O>[], options: FrontierOptions = {}): Analysis<O> {
  checkStrayOptions('analyze', arguments, 2);
  const found = findFrontier('analyze', ufuns, options);
  const stakes = ufuns.map((ufun, party) => stakesOf(ufun, found.columns[party]!));
  const baselines = stakes.map(({ baseline }) => baseline);
  const chosen = solve(found.columns, baselines, found.tolerances);
  // Whoever only judges agreements never pays for the frontier's outcomes.
  let frontier: Frontier<O> | undefined;
  let solutions: Analysis<O>['solutions'] | undefined;
  return {
    exact: found.epsilon === 0,
    epsilon: found.epsilon,
    stakes,
    get frontier() {
      frontier ??= asFrontier(found);
      return frontier;
    },
    get solutions() {
      solutions ??= mapSolutions(chosen, (rows) => Array.from(rows, (row) => utilityPoint(found, row)));
      return solutions;
    },
    opposition: opposition(found.columns, stakes),
    judge: createJudge([...ufuns], stakes, found, chosen),
  };
}

function stakesOf<O extends Outcome>(ufun: Ufun<O>, onFrontier: Float64Array): Stakes {
  // Where both come from a search, the frontier may have gone further than the extremes.
  const [known, seen] = [extremes(ufun), rangeOf(onFrontier)];
  const [min, max] = [Math.min(known.min, seen.min), Math.max(known.max, seen.max)];
  const { reservedValue } = ufun;
  const baseline = Number.isFinite(reservedValue) ? reservedValue : reservedValue < 0 ? min : max;
  return { min, max, baseline, exact: known.exact };
}

/** Shortfalls are measured against the way from 0 to a party's best, or from its worst if that is negative. */
function opposition(columns: Columns, stakes: readonly Stakes[]): number | null {
  const units = stakes.map(({ min, max }) => max - Math.min(0, min) || 1);
  let least = Infinity;
  for (let row = 0; row < rowCount(columns); row++) {
    least = Math.min(
      least,
      Math.hypot(...stakes.map(({ max }, party) => (max - columns[party]![row]!) / units[party]!)),
    );
  }
  return least === Infinity ? null : least;
}
