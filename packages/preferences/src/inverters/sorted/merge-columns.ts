import { Batch, BUCKETS_A_KEY } from './batch.ts';
import { OVERRUN } from './buckets.ts';
import type { UtilityTable } from './utility-table.ts';

/** The most rows that one column brings to a window. */
const DEPTH = 256;
/** A bucket this full means heavy ties or skew, on which insertion sort would take quadratic time. */
const CROWDED = 64;

/** A table's rows from the greatest down, each with its key in the first column. Both arrays have `OVERRUN`. */
export interface SortedRows {
  readonly sums: Float64Array;
  readonly keys: Int32Array;
}

/**
 * Sorts a table without a cap whose rows are sorted, so that each column is a sorted list. Those are merged a window
 * at a time, by dealing the window's sums into buckets, all in the cache. Returns false, with `keys` spoilt, if the
 * sums are too crowded for that.
 */
export function mergeColumns({ columns }: UtilityTable, rows: SortedRows, keys: Int32Array): boolean {
  const window = new Window(rows.sums, rows.keys, columns);
  for (let done = 0; done < keys.length; ) {
    const count = window.advance(keys, done);
    if (count === 0) return false;
    done += count;
  }
  return true;
}

class Window {
  readonly #rows: Float64Array;
  readonly #rowKeys: Int32Array;
  readonly #height: number;
  readonly #columns: Float64Array;
  /** For each column, the rows that are in the window: from `#starts` to before `#ends`. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #bounds: Int32Array;
  readonly #batch: Batch;

  constructor(rows: Float64Array, rowKeys: Int32Array, columns: Float64Array) {
    this.#rows = rows;
    this.#rowKeys = rowKeys;
    this.#height = rows.length - OVERRUN;
    this.#columns = columns;
    this.#starts = new Int32Array(columns.length);
    this.#ends = new Int32Array(columns.length);
    this.#batch = new Batch(Math.min(DEPTH, this.#height) * columns.length);
    this.#bounds = new Int32Array(BUCKETS_A_KEY * this.#batch.capacity + OVERRUN);
  }

  /** Writes the next keys in order, and returns how many: none if they are too crowded. */
  advance(keys: Int32Array, done: number): number {
    const [rows, columns, starts, ends] = [this.#rows, this.#columns, this.#starts, this.#ends];
    starts.set(ends);
    let floor = -Infinity;
    for (let column = 0; column < columns.length; column++) {
      const deepest = starts[column]! + DEPTH;
      if (deepest < this.#height) floor = Math.max(floor, rows[deepest]! + columns[column]!);
    }
    let [top, bottom] = [-Infinity, Infinity];
    let count = 0;
    for (let column = 0; column < columns.length; column++) {
      const start = starts[column]!;
      const end = this.#endAbove(column, floor);
      ends[column] = end;
      if (end === start) continue;
      top = Math.max(top, rows[start]! + columns[column]!);
      bottom = Math.min(bottom, rows[end - 1]! + columns[column]!);
      this.#list(column, count);
      count += end - start;
    }
    if (count === 0) return 0;

    const spread = (BUCKETS_A_KEY * count - 1) / (top - bottom);
    this.#batch.count = count;
    const scale = Number.isFinite(spread) ? spread : 0;
    return this.#batch.sortInto(keys, done, this.#bounds, top, scale, CROWDED) ? count : 0;
  }

  #endAbove(column: number, floor: number): number {
    let low = this.#starts[column]!;
    let high = Math.min(low + DEPTH, this.#height);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#rows[middle]! + this.#columns[column]! > floor) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Adds a column's part of the window to the batch, in fours as the batch's own loops do. */
  #list(column: number, first: number): void {
    const rows = this.#rows;
    const rowKeys = this.#rowKeys;
    const score = this.#columns[column]!;
    const end = this.#ends[column]!;
    const { utilities, keys } = this.#batch;
    for (let row = this.#starts[column]!, at = first; row < end; row += 4, at += 4) {
      const a = rows[row]! + score;
      const b = rows[row + 1]! + score;
      const c = rows[row + 2]! + score;
      const d = rows[row + 3]! + score;
      const p = rowKeys[row]! | column;
      const q = rowKeys[row + 1]! | column;
      const r = rowKeys[row + 2]! | column;
      const s = rowKeys[row + 3]! | column;
      utilities[at] = a;
      utilities[at + 1] = b;
      utilities[at + 2] = c;
      utilities[at + 3] = d;
      keys[at] = p;
      keys[at + 1] = q;
      keys[at + 2] = r;
      keys[at + 3] = s;
    }
  }
}
