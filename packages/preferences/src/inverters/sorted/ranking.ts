// A ranking puts numbered outcomes in order. `FullRanking` sorts them all, and then answers in constant time.
// `PartialRanking` sorts only a part of an additive ufun's issues, and makes a pass over the rest for each answer.
// The two agree in everything, so an inverter can change from one to the other at any moment.
import type { Chance } from '../range-hash.ts';

/** Up to this size the cells are drawn from every rank; above it, from one in `STRIDE`, which is quicker to build. */
const FINELY_MAPPED = 2 ** 15;
const STRIDE = 8;

export function strideOf(size: number): number {
  return size <= FINELY_MAPPED ? 1 : STRIDE;
}

/** In place of a rank or an index. */
export const NONE = -1;

/**
 * Outcomes from the greatest utility down, ties in index order. The range of utilities is cut into even cells.
 * Seeded draws depend on those, so their number and edges must never change.
 */
export abstract class Ranking {
  readonly size: number;
  readonly max: number;
  readonly min: number;
  /** The number of the last cell. */
  protected readonly lastCell: number;
  protected readonly scale: number;
  /** Every rank that is a multiple of this is a sample. */
  protected readonly stride: number;

  constructor(size: number, min: number, max: number) {
    this.size = size;
    this.min = min;
    this.max = max;
    this.stride = strideOf(size);
    this.lastCell = Math.floor(size / Math.max(2, this.stride));
    const scale = this.lastCell / (max - min);
    this.scale = Number.isFinite(scale) ? scale : 0;
  }

  abstract utilityAt(rank: number): number;
  abstract indexAt(rank: number): number;
  /** The first index with the least utility from `low` to `high`, or `NONE`. */
  abstract lowest(low: number, high: number): number;
  /** The first index with the greatest such utility. */
  abstract highest(low: number, high: number): number;
  /** The ranking to ask next: itself, or one with more sorted if its answers have cost enough to earn that. */
  abstract earned(): Ranking;
  /** The same ranking, sorted in full. */
  abstract sorted(): Ranking;
  /** How many utilities are above a bound that lies between the extremes, or also on it. */
  protected abstract count(bound: number, countsTies: boolean): number;
  protected abstract samplesBefore(cell: number): number;

  /** How many utilities are at least `bound`. */
  countAtLeast(bound: number): number {
    return bound > this.max ? 0 : bound <= this.min ? this.size : this.count(bound, true);
  }

  /** How many utilities are above `bound`. */
  countAbove(bound: number): number {
    return bound >= this.max ? 0 : bound < this.min ? this.size : this.count(bound, false);
  }

  /** The first rank that ties with this one. */
  firstTie(rank: number): number {
    return this.countAbove(this.utilityAt(rank));
  }

  /** A rank drawn evenly from those with a utility from `low` to `high`, or `NONE`. */
  draw(low: number, high: number, chance: Chance): number {
    if (this.stride > 1 && low <= this.max && high >= this.min) {
      // Finding the range's exact ends misses the cache again and again, and a draw from its cells is nearly always in it.
      const from = high >= this.max ? 0 : this.cellStart(high);
      const to = low <= this.min ? this.size : this.cellEnd(low);
      const rank = from + Math.floor(chance.next() * (to - from));
      if (rank < to && this.isIn(rank, low, high)) return rank;
    }
    const first = this.countAbove(high);
    const count = this.countAtLeast(low) - first;
    return count > 0 ? first + Math.floor(chance.next() * count) : NONE;
  }

  /** Whether a rank's utility is in a range that reaches the ranking's own. */
  protected isIn(rank: number, low: number, high: number): boolean {
    const utility = this.utilityAt(rank);
    return utility >= low && utility <= high;
  }

  protected cellOf(utility: number): number {
    return ((this.max - utility) * this.scale) | 0;
  }

  /** A rank before which every utility is greater. */
  protected cellStart(utility: number): number {
    return Math.max(0, (this.samplesBefore(this.cellOf(utility)) - 1) * this.stride + 1);
  }

  /** A rank from which every utility is less. */
  protected cellEnd(utility: number): number {
    return Math.min(this.samplesBefore(this.cellOf(utility) + 1) * this.stride, this.size);
  }
}
