import type { Outcome } from '@counteroffer/core';
import { checkSize } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Preferences } from '../trade/negotiation.ts';

const MOST_VALUED = 1_000_000;

/**
 * Finds outcomes by utility. Those that differ only in price form a row, along which utility is promised to rise, so a
 * row is searched by bisection. Without that promise each outcome is a row. `invert` would value every outcome, and
 * takes no infinite utilities.
 */
export class Ranking<O extends Outcome> {
  readonly best: number;
  /** The least finite utility. */
  readonly worst: number;
  readonly #space: OutcomeSpace<O>;
  readonly #utility: (terms: O) => number;
  readonly #known = new Map<number, number>();
  /** The index of each row's worst outcome. */
  readonly #starts: number[] = [];
  /** The utility of each row's best outcome. */
  readonly #tops: readonly number[];
  /** From one outcome of a row to the next better. */
  readonly #stride: number;
  readonly #rowLength: number;
  /** The last search's answer, which holds for all utilities above `below` and up to `value`. */
  #last = { index: -1, value: -Infinity, below: -Infinity };

  constructor(space: OutcomeSpace<O>, utility: (terms: O) => number, prefers: Preferences['prefers']) {
    this.#space = space;
    this.#utility = utility;
    const { issues } = space;
    const priceAt = prefers === undefined ? -1 : issues.findIndex(({ name }) => name === 'unitPrice');
    const length = priceAt < 0 ? 1 : issues[priceAt]!.size;
    const stride = priceAt < 0 ? 1 : issues.slice(priceAt + 1).reduce((count, { size }) => count * size, 1);
    const mend = 'Say which price it prefers, or narrow the issues.';
    const nRows = checkSize('Valuing these terms', Number(space.cardinality) / length, MOST_VALUED, mend);
    const offset = prefers === 'lowerPrice' ? (length - 1) * stride : 0;
    for (let row = 0; row < nRows; row++) {
      this.#starts.push(Math.floor(row / stride) * stride * length + (row % stride) + offset);
    }
    this.#stride = prefers === 'lowerPrice' ? -stride : stride;
    this.#rowLength = length;
    this.#tops = this.#starts.map((start) => this.#valueAt(start + (length - 1) * this.#stride));
    this.best = this.#tops.reduce((a, b) => Math.max(a, b));
    this.worst = this.best === -Infinity ? -Infinity : this.#valueAt(this.#lowestIndex(-Number.MAX_VALUE));
  }

  /** The worst outcome that is worth at least that much, which must be at most `best`. */
  lowestFrom(least: number): O {
    return this.#space.outcomeAt(this.#lowestIndex(least));
  }

  utilityOf(outcome: O): number {
    return this.#valueAt(Number(this.#space.locate(outcome)));
  }

  #lowestIndex(least: number): number {
    if (least > this.#last.below && least <= this.#last.value) return this.#last.index;
    const found = { index: -1, value: Infinity, below: -Infinity };
    for (let row = 0; row < this.#starts.length; row++) {
      const start = this.#starts[row]!;
      const low = this.#tops[row]! < least ? this.#rowLength : this.#firstReaching(least, start);
      if (low > 0) found.below = Math.max(found.below, this.#valueAt(start + (low - 1) * this.#stride));
      if (low === this.#rowLength) continue;
      const index = start + low * this.#stride;
      const value = this.#valueAt(index);
      if (value >= found.value) continue;
      found.index = index;
      found.value = value;
    }
    this.#last = found;
    return found.index;
  }

  /** The first place to reach that utility, in a row whose top does. The two lowest are the likeliest, and go first. */
  #firstReaching(least: number, start: number): number {
    let low = 0;
    let high = this.#rowLength - 1;
    while (low < high) {
      const middle = low < 2 ? low : Math.floor((low + high) / 2);
      if (this.#valueAt(start + middle * this.#stride) >= least) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #valueAt(index: number): number {
    let value = this.#known.get(index);
    if (value === undefined) {
      value = this.#utility(this.#space.outcomeAt(index));
      this.#known.set(index, value);
    }
    return value;
  }
}
