import type { Outcome } from '@counteroffer/core';
import { type Costs, join } from './costs.ts';
import type { OutcomeTree } from './outcome-tree.ts';
import { Sieve } from './sieve.ts';
import type { Staircase } from './staircase.ts';

// Branch and bound. A search that runs out of its allowance keeps the best that it has found.

const MOST_VISITS = 100_000;
/** A shorter staircase is searched so quickly that a sieve would not repay its making. */
const LEAST_SIEVED = 128;
/** Visits times pivots. */
const MOST_COMPARISONS = 1_000_000;

/** Adds every step from `floor` up to the staircase. Returns false if it gave up before it was sure of that. */
export function findSteps(tree: OutcomeTree, costs: Costs, floor: number, staircase: Staircase): boolean {
  const { firstChild, nextSibling, slot, top, depth } = tree;
  const prices = tree.priceList(costs);
  const { takesLargest } = costs;
  const least = restOf(tree, prices, takesLargest, Math.min);
  const sieve = staircase.costs.length >= LEAST_SIEVED ? new Sieve(staircase) : undefined;
  let visitsLeft = MOST_VISITS;
  const visit = (parent: number, level: number, spent: number): void => {
    for (let node = firstChild[parent]!; node !== 0 && top[node]! >= floor; node = nextSibling[node]!) {
      if (--visitsLeft < 0) return;
      const cost = join(spent, prices[slot[node]!]!, takesLargest);
      const atLeast = join(cost, least[level + 1]!, takesLargest);
      if (sieve?.rulesOut(top[node]!, atLeast) || !staircase.admits(top[node]!, atLeast)) continue;
      if (level + 1 < depth) visit(node, level + 1, cost);
      else staircase.add(top[node]!, cost, leafOf(tree, node));
    }
  };
  visit(0, 0, 0);
  return visitsLeft >= 0;
}

/** A function of its own, so that the loop above does not allocate a closure's scope for each node. */
function leafOf(tree: OutcomeTree, leaf: number): () => Outcome {
  return () => tree.outcomeAt(leaf);
}

/** A pivot's costs on a tree: of each slot, and the most that the issues from each level on can add. */
export interface PricedPivot {
  readonly prices: readonly number[];
  readonly rest: readonly number[];
}

export function pricePivot(tree: OutcomeTree, costs: Costs): PricedPivot {
  const prices = tree.priceList(costs);
  return { prices, rest: restOf(tree, prices, costs.takesLargest, Math.max) };
}

/** For each level, the least or the most that the issues from there on can cost. */
function restOf(tree: OutcomeTree, prices: number[], takesLargest: boolean, extreme: typeof Math.min): number[] {
  const rest = new Array<number>(tree.depth + 1).fill(0);
  for (let level = tree.depth - 1; level >= 0; level--) {
    const own = extreme(...prices.slice(tree.firstSlots[level], tree.firstSlots[level + 1]));
    rest[level] = join(rest[level + 1]!, own, takesLargest);
  }
  return rest;
}

/** The outcome from `floor` up whose nearest pivot is farthest away, if that is farther than `toBeat`. */
export function findFarthest(
  tree: OutcomeTree,
  pivots: readonly PricedPivot[],
  takesLargest: boolean,
  floor: number,
  toBeat: number,
): Outcome | undefined {
  const { firstChild, nextSibling, slot, top, depth } = tree;
  const spent = Array.from({ length: depth + 1 }, () => new Array<number>(pivots.length).fill(0));
  let [farthest, leaf, comparisonsLeft] = [toBeat, 0, MOST_COMPARISONS];
  const visit = (parent: number, level: number): void => {
    const before = spent[level]!;
    const after = spent[level + 1]!;
    for (let node = firstChild[parent]!; node !== 0 && top[node]! >= floor; node = nextSibling[node]!) {
      if (comparisonsLeft < 0) return;
      let reach = Infinity;
      // The latest pivots come first, since they are the likeliest to rule a branch out.
      for (let at = pivots.length - 1; at >= 0 && reach > farthest; at--, comparisonsLeft--) {
        const { prices, rest } = pivots[at]!;
        after[at] = join(before[at]!, prices[slot[node]!]!, takesLargest);
        reach = Math.min(reach, join(after[at]!, rest[level + 1]!, takesLargest));
      }
      if (reach <= farthest) continue;
      if (level + 1 < depth) visit(node, level + 1);
      else [farthest, leaf] = [reach * (1 + 1e-12), node];
    }
  };
  visit(0, 0);
  return leaf === 0 ? undefined : tree.outcomeAt(leaf);
}
