import { checkNumber, checkStrayOptions } from '@counteroffer/core/internal';

/** A quality that matters, with its rank among its siblings. */
export interface TreeNode {
  /** Its place in the file. The root, which the file does not write, has 0. */
  readonly id: number;
  readonly parent: number | null;
  readonly depth: number;
  readonly label: string;
  readonly rank: number | null;
  /** Its rank-order centroid times its parent's weight; `null` if it or an ancestor has no rank. */
  readonly weight: number | null;
}

/** A line such as `Price/Deposit: 7/10`. */
export interface Rating {
  readonly label: string;
  readonly score: number;
  readonly maximum: number;
}

/** An entry under `-- Alternatives` in a `.ut` file. */
export interface RatedAlternative {
  readonly title: string;
  /** The lines under the title, ratings included. */
  readonly description: string;
  /** Sorted by label, as the axes of a radar chart are. */
  readonly ratings: readonly Rating[];
}

/** The content of a `.ut` file, as plain data. */
export interface UtilityTree {
  /** In file order, after the root. */
  readonly nodes: readonly TreeNode[];
  readonly alternatives: readonly RatedAlternative[];
  /** Lines that were passed over but look as if they were meant to count. */
  readonly warnings: readonly string[];
}

/** The weights of ranks 1 to `count` (Barron and Barrett): the mean of all weights that have that order and sum to 1. */
export function rankOrderCentroids(count: number): number[] {
  checkStrayOptions('rankOrderCentroids', arguments, 1);
  checkNumber('rankOrderCentroids: count', count, { integer: true, min: 0, max: 10_000_000 });
  let tail = 0;
  return Array.from({ length: count }, (_, at) => {
    tail += 1 / (count - at);
    return tail / count;
  }).reverse();
}
