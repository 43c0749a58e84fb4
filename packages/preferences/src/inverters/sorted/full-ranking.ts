import { fillGaps } from './buckets.ts';
import { NONE, Ranking, strideOf } from './ranking.ts';
import { sortWithSamples } from './sort-keys.ts';
import type { UtilityTable } from './utility-table.ts';

/** So many ranks are counted and not bisected: their cache misses then overlap, and no branch is mispredicted. */
const COUNTED = 48;

/**
 * A table's outcomes, all sorted. A directory narrows a search to one cell, so it takes constant time where utilities
 * are spread out and logarithmic time at worst.
 */
export class FullRanking extends Ranking {
  readonly #table: UtilityTable;
  readonly #keys: Int32Array;
  /** For each cell, how many samples come before it. */
  readonly #starts: Int32Array;

  constructor(table: UtilityTable) {
    const { keys, samples } = sortWithSamples(table, strideOf(table.size));
    super(table.size, table.at(keys[table.size - 1]!), table.at(keys[0]!));
    this.#table = table;
    this.#keys = keys;
    this.#starts = this.#mapCells(samples);
  }

  utilityAt(rank: number): number {
    return this.#table.at(this.#keys[rank]!);
  }

  indexAt(rank: number): number {
    return this.#table.indexOf(this.#keys[rank]!);
  }

  lowest(low: number, high: number): number {
    const rank = this.countAtLeast(low) - 1;
    return rank < 0 || this.utilityAt(rank) > high ? NONE : this.indexAt(this.firstTie(rank));
  }

  highest(low: number, high: number): number {
    const rank = this.countAbove(high);
    return rank === this.size || this.utilityAt(rank) < low ? NONE : this.indexAt(rank);
  }

  override firstTie(rank: number): number {
    const utility = this.utilityAt(rank);
    return rank > 0 && this.utilityAt(rank - 1) === utility ? this.countAbove(utility) : rank;
  }

  earned(): Ranking {
    return this;
  }

  sorted(): Ranking {
    return this;
  }

  protected samplesBefore(cell: number): number {
    return this.#starts[cell]!;
  }

  protected count(bound: number, countsTies: boolean): number {
    let low = this.cellStart(bound);
    let high = this.cellEnd(bound);
    if (high - low <= COUNTED) return low + this.#countAmong(low, high, bound, countsTies);
    while (low < high) {
      const middle = (low + high) >> 1;
      const utility = this.utilityAt(middle);
      if (countsTies ? utility >= bound : utility > bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Clear of the cells of both ends, the utility need not be fetched. */
  protected override isIn(rank: number, low: number, high: number): boolean {
    const isClear = (high >= this.max || rank >= this.cellEnd(high)) && (low <= this.min || rank < this.cellStart(low));
    return isClear || super.isIn(rank, low, high);
  }

  /** A cap changes no count between the extremes. */
  #countAmong(first: number, end: number, bound: number, countsTies: boolean): number {
    const { rows, columns, shift, mask } = this.#table;
    const keys = this.#keys;
    let count = 0;
    for (let rank = first; rank < end; rank++) {
      const key = keys[rank]!;
      const sum = rows[key >> shift]! + columns[key & mask]!;
      count += countsTies ? +(sum >= bound) : +(sum > bound);
    }
    return count;
  }

  #mapCells(samples: Float64Array): Int32Array {
    const starts = new Int32Array(this.lastCell + 2);
    for (let at = 0; at < samples.length; at++) starts[this.cellOf(samples[at]!) + 1] = at + 1;
    return fillGaps(starts);
  }
}
