import { accumulate, BUCKETS_A_KEY, insertionSort, OVERRUN } from './buckets.ts';
import type { UtilityTable } from './utility-table.ts';

/** The most rows that one column brings to a window. */
const DEPTH = 512;
/** A bucket this full means heavy ties or skew, on which insertion sort would take quadratic time. */
const CROWDED = 64;

/** Keys from the greatest utility down. */
export interface Sorted {
  readonly keys: Int32Array;
  readonly stride: number;
  /** The utility of each rank that is a multiple of `stride`. */
  readonly samples: Float64Array;
}

/**
 * Sorts a table without a cap whose rows are sorted, so that each column is a sorted list. Those are merged a window
 * at a time, by dealing the window's sums into buckets, all in the cache. Returns false, with `sorted` spoilt, if the
 * sums are too crowded for that.
 */
export function mergeColumns({ columns }: UtilityTable, rows: Sorted, { keys, stride, samples }: Sorted): boolean {
  const window = new Window(rows.samples, rows.keys, columns);
  for (let done = 0; done < keys.length; ) {
    const count = window.advance();
    if (count === 0 || !window.sort(count)) return false;
    keys.set(window.keys.subarray(0, count), done);
    copyEvery(stride, window.sums, done, count, samples);
    done += count;
  }
  return true;
}

/** `sums` has those of `count` ranks from `first` on. */
function copyEvery(stride: number, sums: Float64Array, first: number, count: number, samples: Float64Array): void {
  for (let at = Math.ceil(first / stride); at * stride < first + count; at++) samples[at] = sums[at * stride - first]!;
}

/** Its loops go in fours, for the reason that `batch.ts` gives. Counting and dealing each add the sums, which beats storing them. */
class Window {
  /** What `sort` leaves. */
  readonly keys: Int32Array;
  readonly sums: Float64Array;
  readonly #rows: Float64Array;
  readonly #rowKeys: Int32Array;
  readonly #columns: Float64Array;
  /** For each column, the rows that are in the window: from `#starts` to before `#ends`. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #bounds: Int32Array;
  #top = -Infinity;
  #bottom = Infinity;

  constructor(rows: Float64Array, rowKeys: Int32Array, columns: Float64Array) {
    const capacity = Math.min(DEPTH, rows.length) * columns.length;
    this.keys = new Int32Array(capacity);
    this.sums = new Float64Array(capacity);
    this.#rows = rows;
    this.#rowKeys = rowKeys;
    this.#columns = columns;
    this.#starts = new Int32Array(columns.length);
    this.#ends = new Int32Array(columns.length);
    this.#bounds = new Int32Array(BUCKETS_A_KEY * capacity + OVERRUN);
  }

  /** Moves on to the next sums, and returns how many they are: none if too many tie. */
  advance(): number {
    const [rows, columns, starts, ends] = [this.#rows, this.#columns, this.#starts, this.#ends];
    starts.set(ends);
    let floor = -Infinity;
    for (let column = 0; column < columns.length; column++) {
      const deepest = starts[column]! + DEPTH;
      if (deepest < rows.length) floor = Math.max(floor, rows[deepest]! + columns[column]!);
    }
    [this.#top, this.#bottom] = [-Infinity, Infinity];
    let count = 0;
    for (let column = 0; column < columns.length; column++) {
      const start = starts[column]!;
      const end = this.#endAbove(column, floor);
      ends[column] = end;
      if (end === start) continue;
      this.#top = Math.max(this.#top, rows[start]! + columns[column]!);
      this.#bottom = Math.min(this.#bottom, rows[end - 1]! + columns[column]!);
      count += end - start;
    }
    return count;
  }

  /** Returns false if the sums are too crowded. */
  sort(count: number): boolean {
    const buckets = BUCKETS_A_KEY * count;
    const spread = (buckets - 1) / (this.#top - this.#bottom);
    const scale = Number.isFinite(spread) ? spread : 0;
    this.#bounds.fill(0, 0, buckets + OVERRUN);
    for (let column = 0; column < this.#columns.length; column++) this.#tally(column, scale);
    if (accumulate(this.#bounds, buckets) >= CROWDED) return false;
    for (let column = 0; column < this.#columns.length; column++) this.#deal(column, scale);
    insertionSort(this.sums, this.keys, count);
    return true;
  }

  #endAbove(column: number, floor: number): number {
    let low = this.#starts[column]!;
    let high = Math.min(low + DEPTH, this.#rows.length);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#rows[middle]! + this.#columns[column]! > floor) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #tally(column: number, givenScale: number): void {
    const [rows, bounds] = [this.#rows, this.#bounds];
    const top = this.#top;
    const scale = +givenScale;
    const score = this.#columns[column]!;
    const end = this.#ends[column]!;
    let row = this.#starts[column]!;
    for (; (end - row) & 3; row++) bounds[((top - (rows[row]! + score)) * scale) | 0]!++;
    for (; row < end; row += 4) {
      const a = ((top - (rows[row]! + score)) * scale) | 0;
      const b = ((top - (rows[row + 1]! + score)) * scale) | 0;
      const c = ((top - (rows[row + 2]! + score)) * scale) | 0;
      const d = ((top - (rows[row + 3]! + score)) * scale) | 0;
      bounds[a]!++;
      bounds[b]!++;
      bounds[c]!++;
      bounds[d]!++;
    }
  }

  #deal(column: number, givenScale: number): void {
    const [rows, rowKeys, bounds] = [this.#rows, this.#rowKeys, this.#bounds];
    const { keys, sums } = this;
    const top = this.#top;
    const scale = +givenScale;
    const score = this.#columns[column]!;
    const end = this.#ends[column]!;
    let row = this.#starts[column]!;
    for (; (end - row) & 3; row++) {
      const place = bounds[((top - (rows[row]! + score)) * scale) | 0]!++;
      keys[place] = rowKeys[row]! | column;
      sums[place] = rows[row]! + score;
    }
    for (; row < end; row += 4) {
      const a = rows[row]! + score;
      const b = rows[row + 1]! + score;
      const c = rows[row + 2]! + score;
      const d = rows[row + 3]! + score;
      const keyA = rowKeys[row]! | column;
      const keyB = rowKeys[row + 1]! | column;
      const keyC = rowKeys[row + 2]! | column;
      const keyD = rowKeys[row + 3]! | column;
      const p = bounds[((top - a) * scale) | 0]!++;
      const q = bounds[((top - b) * scale) | 0]!++;
      const r = bounds[((top - c) * scale) | 0]!++;
      const s = bounds[((top - d) * scale) | 0]!++;
      keys[p] = keyA;
      keys[q] = keyB;
      keys[r] = keyC;
      keys[s] = keyD;
      sums[p] = a;
      sums[q] = b;
      sums[r] = c;
      sums[s] = d;
    }
  }
}
