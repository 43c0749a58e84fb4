import type { Outcome } from '@counteroffer/core';
import { invert, type Ufun } from '@counteroffer/preferences';
import { inUtilityOrder, type Rated } from './utility-order.ts';

/** A walk away from a utility, which stands at the nearest outcome that is still to be offered. */
interface Cursor {
  readonly walk: Iterator<Rated, undefined>;
  head: Rated | undefined;
}

/** The outcomes that a party has not offered yet. */
export class Unoffered {
  readonly #ufun: Ufun;
  readonly #offered = new Set<number | string>();
  /** Everything between the two has been offered, so they serve any aim there without walking over it again. */
  #cursors: readonly [below: Cursor, above: Cursor] | undefined;

  constructor(ufun: Ufun) {
    this.#ufun = ufun;
  }

  has(outcome: Outcome): boolean {
    return !this.#offered.has(this.#ufun.space.key(outcome));
  }

  remove(outcome: Outcome): void {
    this.#offered.add(this.#ufun.space.key(outcome));
  }

  /** Of those worth at least `floor`, the nearest to a utility; of two as near, the better. */
  nearest(utility: number, floor: number): Outcome | undefined {
    const aim = Math.max(utility, floor);
    const [below, above] = this.#around(aim);
    if (below === undefined || below.utility < floor) return above?.outcome;
    if (above === undefined) return below.outcome;
    const { rounding, tolerance } = invert(this.#ufun);
    return aim - below.utility < above.utility - aim - (rounding - tolerance) ? below.outcome : above.outcome;
  }

  #around(aim: number): (Rated | undefined)[] {
    const kept = this.#cursors?.map((cursor) => this.#advance(cursor));
    if (kept && (kept[0]?.utility ?? -Infinity) <= aim && aim <= (kept[1]?.utility ?? Infinity)) return kept;
    const cursorOf = (direction: 'down' | 'up'): Cursor => {
      const walk = inUtilityOrder(this.#ufun, aim, direction);
      return { walk, head: walk.next().value };
    };
    this.#cursors = [cursorOf('down'), cursorOf('up')];
    return this.#cursors.map((cursor) => this.#advance(cursor));
  }

  #advance(cursor: Cursor): Rated | undefined {
    while (cursor.head && !this.has(cursor.head.outcome)) cursor.head = cursor.walk.next().value;
    return cursor.head;
  }
}
