import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import { baseOf } from '../engine/spaces.ts';

/** A table of up to this many marks is quicker to make whole than to look rows up in. */
const MOST_DIRECT = 2 ** 16;
const FIRST_ROWS = 256;

/** A row of yes-or-no marks for each outcome. In a large space, only the outcomes that come up get one. */
export class OutcomeMarks {
  readonly #space: OutcomeSpace;
  readonly #width: number;
  /** By key; without it, an outcome's key is its row. */
  readonly #rows: Map<number | string, number> | undefined;
  #marks: Uint8Array;
  #latest: Outcome | undefined;
  #latestStart = 0;

  constructor(space: OutcomeSpace, width: number) {
    const base = baseOf(space);
    const isDirect = base instanceof CartesianSpace && Number(base.cardinality) * width <= MOST_DIRECT;
    this.#space = base;
    this.#width = width;
    this.#rows = isDirect ? undefined : new Map();
    this.#marks = new Uint8Array((isDirect ? Number(base.cardinality) : FIRST_ROWS) * width);
  }

  has(outcome: Outcome, column: number): boolean {
    const at = this.#startOf(outcome) + column;
    return this.#marks[at] === 1;
  }

  add(outcome: Outcome, column: number): void {
    const at = this.#startOf(outcome) + column;
    this.#marks[at] = 1;
  }

  isFull(outcome: Outcome): boolean {
    const start = this.#startOf(outcome);
    for (let at = start; at < start + this.#width; at++) if (this.#marks[at] === 0) return false;
    return true;
  }

  /** May replace `#marks`. One outcome is asked about several times in a row, and a huge space's keys are dear. */
  #startOf(outcome: Outcome): number {
    if (outcome !== this.#latest) {
      const key = this.#space.key(outcome);
      this.#latestStart = this.#width * (this.#rows === undefined ? (key as number) : this.#rowOf(key, this.#rows));
      this.#latest = outcome;
    }
    return this.#latestStart;
  }

  #rowOf(key: number | string, rows: Map<number | string, number>): number {
    const known = rows.get(key);
    if (known !== undefined) return known;
    if (rows.size * this.#width === this.#marks.length) {
      const grown = new Uint8Array(2 * this.#marks.length);
      grown.set(this.#marks);
      this.#marks = grown;
    }
    return rows.set(key, rows.size).size - 1;
  }
}
