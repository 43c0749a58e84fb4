import type { UndoLog } from './undo-log.ts';

/**
 * A value for each day, such as a planned balance, that is changed from a day on. Every change and query takes
 * O(log days). Days are not checked: they must lie in 0 … nDays − 1.
 *
 * The leaves of a binary tree hold each day's change, and a node the sum of its leaves with their least and greatest
 * running sum. A node depends on its leaves alone, so a rollback is exact even for fractions.
 */
export class DaySeries {
  readonly nDays: number;
  readonly #log: UndoLog | undefined;
  readonly #firstLeaf: number;
  readonly #sum: Float64Array;
  readonly #least: Float64Array;
  readonly #greatest: Float64Array;

  constructor(nDays: number, initial = 0, log?: UndoLog) {
    this.nDays = nDays;
    this.#log = log;
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(nDays));
    this.#sum = new Float64Array(2 * this.#firstLeaf);
    this.#least = new Float64Array(2 * this.#firstLeaf);
    this.#greatest = new Float64Array(2 * this.#firstLeaf);
    this.#setChange(0, initial);
  }

  at(day: number): number {
    const sum = this.#sum;
    let node = this.#firstLeaf + day;
    let value = sum[node]!;
    for (; node > 1; node >>= 1) if (node & 1) value += sum[node - 1]!;
    return value;
  }

  /** Adds to this day and all later ones. */
  addFrom(day: number, amount: number): void {
    if (amount === 0) return;
    const old = this.#sum[this.#firstLeaf + day]!;
    this.#log?.record(() => this.#setChange(day, old));
    this.#setChange(day, old + amount);
  }

  /** The least value of this day and all later ones. */
  minFrom(day: number): number {
    return this.#extremeFrom(day, this.#least, Math.min);
  }

  /** The greatest value of this day and all later ones. */
  maxFrom(day: number): number {
    return this.#extremeFrom(day, this.#greatest, Math.max);
  }

  toArray(): number[] {
    return Array.from({ length: this.nDays }, (_, day) => this.at(day));
  }

  #extremeFrom(day: number, extremes: Float64Array, pick: (a: number, b: number) => number): number {
    const sum = this.#sum;
    let value = this.at(day);
    let extreme = value;
    for (let node = this.#firstLeaf + day; node > 1; node >>= 1) {
      if (node & 1) continue;
      extreme = pick(extreme, value + extremes[node + 1]!);
      value += sum[node + 1]!;
    }
    return extreme;
  }

  #setChange(day: number, change: number): void {
    const sum = this.#sum;
    const least = this.#least;
    const greatest = this.#greatest;
    let node = this.#firstLeaf + day;
    sum[node] = least[node] = greatest[node] = change;
    for (node >>= 1; node >= 1; node >>= 1) {
      const left = 2 * node;
      const before = sum[left]!;
      sum[node] = before + sum[left + 1]!;
      least[node] = Math.min(least[left]!, before + least[left + 1]!);
      greatest[node] = Math.max(greatest[left]!, before + greatest[left + 1]!);
    }
  }
}
