// A stable distribution sort. Keys are dealt into buckets by linear interpolation between the extreme utilities: first
// into few enough buckets for the cache, then each of those into two buckets a key, which leaves insertion sort almost
// nothing to do. Expected time is linear. Ties stop a bucket at once, and skew switches to exponents.
import { Batch } from './batch.ts';
import { accumulate, BUCKETS_A_KEY, insertionSort, OVERRUN } from './buckets.ts';
import { capped, extremesOf, type UtilityTable } from './utility-table.ts';

/** A run shorter than this goes straight to insertion sort. */
const FEW = 32;
/** A run up to this long fits the cache together with its scratch space. */
const CACHED_RUN = 2 ** 12;
const WIDE_BUCKETS = 2 ** 10;
/** In high words, the width of 16 powers of two. */
const MANY_EXPONENTS = 16 * 2 ** 20;

/** Fills `keys` with the table's, from the greatest utility down. Utilities must be finite. */
export function distribute(table: UtilityTable, keys: Int32Array): void {
  new Distribution(table, keys).sort();
}

const bits = new DataView(new ArrayBuffer(8));

/** Grows with the utility, about as its logarithm does. */
function exponentOf(utility: number): number {
  bits.setFloat64(0, Math.abs(utility));
  return utility < 0 ? -bits.getInt32(0) : bits.getInt32(0);
}

/** Puts `count` keys in the batch, from place `from` of a run. */
type Loader = (from: number, count: number) => void;
const ALREADY_LOADED: Loader = () => {};

/** A stretch of the keys, with its least and greatest utility. */
type Run = Readonly<Record<'start' | 'size' | 'min' | 'max', number>>;

class Distribution {
  readonly #table: UtilityTable;
  readonly #keys: Int32Array;
  readonly #batch: Batch;
  /** Where a run is dealt, before it is copied back. */
  #scratch = new Int32Array(0);
  /** Bucket boundaries, one array for each depth of recursion. */
  readonly #bounds: Int32Array[] = [];

  constructor(table: UtilityTable, keys: Int32Array) {
    this.#table = table;
    this.#keys = keys;
    this.#batch = new Batch(Math.min(table.size, CACHED_RUN));
  }

  sort(): void {
    const table = this.#table;
    const [rows, columns] = [extremesOf(table.rows), extremesOf(table.columns)];
    const max = capped(rows.max + columns.max, table.cap);
    const min = capped(rows.min + columns.min, table.cap);
    const buckets = Math.min(WIDE_BUCKETS, 1 + (table.size >> 9));
    const spread = (buckets - 1) / (max - min);
    const scale = Number.isFinite(spread) ? spread : 0;
    const bounds = this.#boundsAt(0);
    const load: Loader = (from, count) => {
      table.listKeys(from, count, this.#batch.keys);
      this.#batch.lookUp(table, count);
    };
    this.#deal(load, table.size, bounds, buckets, max, scale, this.#keys);
    this.#sortBuckets(0, bounds, buckets, 1);
  }

  /**
   * Deals a run of any length, a batch at a time. Afterwards `bounds` holds where each bucket ends. The result is below
   * a power of two just when every bucket's count is.
   */
  #deal(load: Loader, size: number, bounds: Int32Array, buckets: number, top: number, scale: number, to: Int32Array) {
    const batch = this.#batch;
    const forEachBatch = (work: () => void) => {
      for (let from = 0; from < size; from += batch.capacity) {
        load(from, Math.min(batch.capacity, size - from));
        work();
      }
    };
    bounds.fill(0, 0, buckets + OVERRUN);
    forEachBatch(() => batch.tally(bounds, top, scale));
    const fullest = accumulate(bounds, buckets);
    forEachBatch(() => batch.deal(bounds, top, scale, to));
    return fullest;
  }

  #sortBuckets(start: number, bounds: Int32Array, buckets: number, depth: number): void {
    const crowd = bounds[buckets - 1]! / 4;
    for (let bucket = 0, from = 0; bucket < buckets; from = bounds[bucket++]!) {
      const count = bounds[bucket]! - from;
      if (count >= FEW) this.#sortRun(start + from, count, count > crowd, depth);
      else if (count > 1) this.#insert(start + from, count);
    }
  }

  /** For keys that are few, or nearly in order. It copies by hand, because making a subarray costs more than sorting a few keys. */
  #insert(start: number, count: number): void {
    const [keys, batch] = [this.#keys, this.#batch];
    for (let at = 0; at < count; at++) batch.keys[at] = keys[start + at]!;
    batch.lookUp(this.#table, count);
    insertionSort(batch.utilities, batch.keys, count);
    for (let at = 0; at < count; at++) keys[start + at] = batch.keys[at]!;
  }

  #sortRun(start: number, count: number, isCrowded: boolean, depth: number): void {
    const run = this.#measure(start, count);
    const { min, max } = run;
    if (min === max) return;
    const buckets = count <= CACHED_RUN ? BUCKETS_A_KEY * count : WIDE_BUCKETS;
    const scale = (buckets - 1) / (max - min);
    const bounds = this.#boundsAt(depth);
    if (scale === 0 || (isCrowded && exponentOf(max) - exponentOf(min) > MANY_EXPONENTS)) {
      this.#dealRun(run, bounds, buckets, exponentOf);
    } else if (scale === Infinity) {
      this.#dealRun(run, bounds, buckets, (utility) => (utility - min) / (max - min));
    } else if (count > CACHED_RUN) {
      this.#dealRun(run, bounds, buckets);
    } else if (this.#deal(ALREADY_LOADED, count, bounds, buckets, max, scale, this.#keys.subarray(start)) < FEW) {
      this.#insert(start, count);
      return;
    }
    this.#sortBuckets(start, bounds, buckets, depth + 1);
  }

  /** Deals a run in place. `stretch` serves skewed utilities, and ranges too wide or narrow to scale. */
  #dealRun({ start, size, min, max }: Run, bounds: Int32Array, buckets: number, stretch?: (utility: number) => number) {
    const [top, bottom] = stretch ? [stretch(max), stretch(min)] : [max, min];
    const { utilities } = this.#batch;
    const load: Loader = (from, count) => {
      this.#load(start + from, count);
      if (stretch) for (let at = 0; at < count; at++) utilities[at] = stretch(utilities[at]!);
    };
    if (this.#scratch.length < size) this.#scratch = new Int32Array(Math.min(2 * size, this.#keys.length));
    this.#deal(load, size, bounds, buckets, top, (buckets - 1) / (top - bottom), this.#scratch);
    this.#keys.set(this.#scratch.subarray(0, size), start);
  }

  /** Finds a run's range. A run that fits is left in the batch. */
  #measure(start: number, size: number): Run {
    const { utilities, capacity } = this.#batch;
    let min = Infinity;
    let max = -Infinity;
    for (let from = 0; from < size; from += capacity) {
      const count = Math.min(capacity, size - from);
      this.#load(start + from, count);
      const found = extremesOf(utilities.subarray(0, count));
      min = Math.min(min, found.min);
      max = Math.max(max, found.max);
    }
    return { start, size, min, max };
  }

  #load(start: number, count: number): void {
    this.#batch.keys.set(this.#keys.subarray(start, start + count));
    this.#batch.lookUp(this.#table, count);
  }

  #boundsAt(depth: number): Int32Array {
    this.#bounds[depth] ??= new Int32Array(BUCKETS_A_KEY * this.#batch.capacity + OVERRUN);
    return this.#bounds[depth];
  }
}
