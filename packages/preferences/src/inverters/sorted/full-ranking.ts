import { Batch } from './batch.ts';
import { accumulate, OVERRUN } from './buckets.ts';
import { NONE, Ranking } from './ranking.ts';
import { sortKeys } from './sort-keys.ts';
import type { UtilityTable } from './utility-table.ts';

const SAMPLES_AT_ONCE = 1024;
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
    const keys = sortKeys(table);
    super(table.size, table.at(keys[table.size - 1]!), table.at(keys[0]!));
    this.#table = table;
    this.#keys = keys;
    this.#starts = this.#mapCells(this.lastCell + 1);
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

  #mapCells(cells: number): Int32Array {
    const starts = new Int32Array(cells + 1 + OVERRUN);
    const samples = Math.ceil(this.size / this.stride);
    const batch = new Batch(Math.min(samples, SAMPLES_AT_ONCE));
    for (let from = 0; from < samples; from += batch.capacity) {
      const count = Math.min(batch.capacity, samples - from);
      copyEvery(this.stride, this.#keys, from, count, batch.keys);
      batch.lookUp(this.#table, count);
      batch.tally(starts, this.max, this.scale);
    }
    accumulate(starts, cells + 1);
    return starts;
  }
}

/** Apart, since V8 would otherwise compile all of its caller, and the batch's loops again, for the sake of this one. */
function copyEvery(stride: number, keys: Int32Array, from: number, count: number, to: Int32Array): void {
  for (let at = 0; at < count; at++) to[at] = keys[(from + at) * stride]!;
}
