import { fillGaps } from '../sorted/buckets.ts';
import { sortWithSamples } from '../sorted/sort-keys.ts';
import type { UtilityTable } from '../sorted/utility-table.ts';

const CELLS_A_LEVEL = 2;

/** A table's rows, sorted from the greatest sum down. Equal sums share a level, on which rows keep their order. */
export class Levels {
  readonly count: number;
  readonly sums: Float64Array;
  /** The number of rows above each level, and lastly of all. */
  readonly starts: Int32Array;
  readonly #table: UtilityTable;
  readonly #keys: Int32Array;
  /** For each of some even cells of sums, the number of levels in the cells before it. */
  readonly #directory: Int32Array;
  readonly #scale: number;
  #byRow: Int32Array | undefined;

  constructor(table: UtilityTable) {
    this.#table = table;
    const { keys, samples } = sortWithSamples(table, 1);
    this.#keys = keys;
    this.sums = samples;
    this.starts = new Int32Array(table.size + 1);
    this.count = this.#listLevels();
    const scale = (CELLS_A_LEVEL * this.count) / (this.sums[0]! - this.sums[this.count - 1]!);
    this.#scale = Number.isFinite(scale) ? scale : 0;
    this.#directory = new Int32Array(CELLS_A_LEVEL * this.count + 2);
    this.#mapCells();
  }

  /** The row that is this far down the order. */
  rowAt(place: number): number {
    return this.#table.indexOf(this.#keys[place]!);
  }

  /** Each row's level. */
  byRow(): Int32Array {
    if (this.#byRow) return this.#byRow;
    this.#byRow = new Int32Array(this.#keys.length);
    for (let place = 0, level = 0; place < this.#keys.length; place++) {
      if (place === this.starts[level + 1]) level++;
      this.#byRow[this.rowAt(place)] = level;
    }
    return this.#byRow;
  }

  /** A level before which every sum is greater than this one. */
  cellStart(sum: number): number {
    return this.#directory[this.#cellOf(sum)]!;
  }

  /** A level from which every sum is less. */
  cellEnd(sum: number): number {
    return sum > this.sums[0]! ? 0 : this.#directory[this.#cellOf(sum) + 1]!;
  }

  #cellOf(sum: number): number {
    const cell = (this.sums[0]! - sum) * this.#scale;
    const last = CELLS_A_LEVEL * this.count;
    return cell > last ? last : cell > 0 ? cell | 0 : 0;
  }

  /** Leaves one of each run of equal sums, at the front of `sums`. */
  #listLevels(): number {
    const { sums, starts } = this;
    let count = 0;
    for (let place = 0; place < sums.length; place++) {
      const sum = sums[place]!;
      if (count > 0 && sum === sums[count - 1]) continue;
      sums[count] = sum;
      starts[count++] = place;
    }
    starts[count] = sums.length;
    return count;
  }

  #mapCells(): void {
    const directory = this.#directory;
    for (let level = 0; level < this.count; level++) directory[this.#cellOf(this.sums[level]!) + 1] = level + 1;
    fillGaps(directory);
  }
}
