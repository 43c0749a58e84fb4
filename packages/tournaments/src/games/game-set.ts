const LARGEST_BATCH = 1000;
/** Enough that no worker is long idle at the end. */
const FEWEST_BATCHES = 256;

/** Which games have been played, in one bit each. */
export class GameSet {
  readonly total: number;
  size = 0;
  readonly #bits: Uint8Array;
  readonly #largestBatch: number;

  constructor(total: number, largestBatch = LARGEST_BATCH) {
    this.total = total;
    this.#largestBatch = largestBatch;
    this.#bits = new Uint8Array(Math.ceil(total / 8));
  }

  has(game: number): boolean {
    return (this.#bits[game >>> 3]! & (1 << (game & 7))) !== 0;
  }

  /** Returns whether it is new. */
  add(game: number): boolean {
    if (this.has(game)) return false;
    this.#bits[game >>> 3]! |= 1 << (game & 7);
    this.size++;
    return true;
  }

  /** The games from `start` and before `end` that are not in the set, in batches. */
  *missing(start = 0, end = this.total): Generator<number[], void> {
    const size = Math.min(this.#largestBatch, Math.ceil((this.total - this.size) / FEWEST_BATCHES));
    let batch: number[] = [];
    for (let game = start; game < end; game++) {
      if (this.has(game) || batch.push(game) < size) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }
}
