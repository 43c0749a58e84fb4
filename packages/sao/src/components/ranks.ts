import { createRng } from '@counteroffer/core';
import { sample } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import { type PresortingInverter, presortingInverter, type Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';

/** Spaces up to this size are ranked exactly. */
const MOST_SORTED = 1 << 21;
/** With this many draws, a share of the ranking is off by under 0.014 in 95 samples of 100, wherever it lies. */
const SAMPLE_SIZE = 10_000;

/** The utilities of a space in order, from rank 0 for the best; of a fixed sample, where it is too large to sort. */
export interface Ranks {
  readonly size: number;
  utilityAt(rank: number): number;
  /** How many are at least as good, up to rounding. */
  countFrom(utility: number): number;
}

const built = /* @__PURE__ */ new WeakMap<object, Ranks>();

export function ranksOf(ufun: Ufun): Ranks {
  const inverter = inverterOf(ufun);
  let ranks = built.get(inverter);
  if (ranks) return ranks;
  if (isCountable(ufun.allowed) && ufun.allowed.cardinality <= MOST_SORTED) {
    const isSorted = inverter.exact && 'countFrom' in inverter;
    ranks = sortedRanks(ufun, isSorted ? (inverter as PresortingInverter) : presortingInverter(ufun));
  } else ranks = sampledRanks(ufun);
  built.set(inverter, ranks);
  return ranks;
}

const distinct = /* @__PURE__ */ new WeakMap<Ranks, number[]>();

/** The different utilities, from the greatest down. */
export function distinctUtilities(ufun: Ufun): readonly number[] {
  const ranks = ranksOf(ufun);
  const utilities = distinct.get(ranks) ?? [];
  if (utilities.length > 0) return utilities;
  inverterOf(ufun).finishSetUp();
  for (let rank = 0; rank < ranks.size; rank = ranks.countFrom(utilities.at(-1)!))
    utilities.push(ranks.utilityAt(rank));
  distinct.set(ranks, utilities);
  return utilities;
}

function sortedRanks(ufun: Ufun, sorted: PresortingInverter): Ranks {
  return {
    size: sorted.size,
    utilityAt: (rank) => ufun.evaluate(sorted.withinRanks([rank, rank])[0]!),
    countFrom: (utility) => sorted.countFrom(utility),
  };
}

function sampledRanks(ufun: Ufun): Ranks {
  const inverter = inverterOf(ufun);
  const outcomes = [
    inverter.best(),
    inverter.worst(),
    ...sample(ufun.allowed, SAMPLE_SIZE, { rng: createRng('ranks') }),
  ];
  const utilities = Float64Array.from(outcomes, (outcome) => ufun.evaluate(outcome))
    .sort()
    .reverse();
  return {
    size: utilities.length,
    utilityAt: (rank) => utilities[rank]!,
    countFrom: (utility) => countAtLeast(utilities, utility - inverter.rounding),
  };
}

/** How many of the first `length` numbers, which run from the greatest down, are at least `bound`. */
export function countAtLeast(descending: ArrayLike<number>, bound: number, length = descending.length): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (descending[middle]! >= bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
