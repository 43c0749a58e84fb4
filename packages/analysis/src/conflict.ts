import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { type OutcomeUtilities, outcomeUtilities } from './outcome-utilities.ts';
import { sharedSpace } from './parties.ts';
import { lowestEqual, toleranceOf } from './tolerance.ts';

/** How far two parties disagree about which outcomes are better. */
export interface Conflict {
  /** From 0, if the parties never disagree, to 1, if they always do. */
  readonly level: number;
  /** False if it was estimated from a sample of 20,000 outcomes, as it is past 500,000. */
  readonly exact: boolean;
}

/**
 * The share of pairs of outcomes that two parties rank in opposite order. Pairs that neither tells apart do not count.
 * For more parties, it is the mean over every two of them.
 */
export function conflict<O extends Outcome>(ufuns: readonly Ufun<O>[]): Conflict {
  checkStrayOptions('conflict', arguments, 1);
  sharedSpace('conflict', ufuns, 2);
  return conflictAmong(outcomeUtilities(ufuns));
}

export function conflictAmong({ utilities, exact }: OutcomeUtilities): Conflict {
  const ranks = utilities.map(ranksOf);
  const levels = ranks.flatMap((own, party) => ranks.slice(party + 1).map((other) => discordance(own, other)));
  return { level: levels.reduce((sum, level) => sum + level) / levels.length, exact };
}

/** Ranks from 0 up, shared by utilities that differ by rounding alone. */
function ranksOf(utilities: Float64Array): Uint32Array {
  const tolerance = toleranceOf(utilities);
  const starts = utilities
    .toSorted()
    .filter((utility, at, sorted) => at === 0 || sorted[at - 1]! < lowestEqual(utility, tolerance));
  return new Uint32Array(utilities.length).map((_, row) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= utilities[row]!) low = middle;
      else high = middle - 1;
    }
    return low;
  });
}

/** Knight's method: in order of both ranks, each inversion of the second is a pair that the parties disagree on. */
function discordance(first: Uint32Array, second: Uint32Array): number {
  const count = first.length;
  const keys = new Float64Array(count).map((_, row) => first[row]! * count + second[row]!).sort();
  /** A Fenwick tree of how often each rank has been seen. */
  const seen = new Uint32Array(count + 1);
  let [inversions, indifferent, run] = [0, 0, 0];
  for (let at = 0; at < count; at++) {
    run = keys[at] === keys[at - 1] ? run + 1 : 0;
    indifferent += run;
    const rank = (keys[at]! % count) + 1;
    inversions += at;
    for (let node = rank; node > 0; node -= node & -node) inversions -= seen[node]!;
    for (let node = rank; node <= count; node += node & -node) seen[node]!++;
  }
  const pairs = (count * (count - 1)) / 2 - indifferent;
  return pairs > 0 ? inversions / pairs : 0;
}
