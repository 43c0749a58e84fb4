import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';

/** An order that has been walked further than this is not handed on, so that it is freed with its sessions. */
const MOST_SHARED = 4096;

/** A ufun's outcomes from the best down, as far as they have been asked for. */
export class PreferenceOrder {
  /** Undiscounted, for each rank that `at` has reached. */
  readonly utilities: number[] = [];
  readonly #outcomes: Outcome[] = [];
  readonly #ufun: Ufun;
  readonly #rest: Iterator<Outcome, undefined>;

  constructor(ufun: Ufun) {
    this.#ufun = ufun;
    this.#rest = inverterOf(ufun).descending();
  }

  /** The outcome of a rank that has been reached, or of the one after those; `undefined` past the last. */
  at(rank: number): Outcome | undefined {
    return rank < this.#outcomes.length ? this.#outcomes[rank] : this.#extend();
  }

  #extend(): Outcome | undefined {
    // A walk that throws is over for good, and must not pass for a short one in later sessions.
    const isShared = shared.get(this.#ufun) === this && shared.delete(this.#ufun);
    const outcome = this.#rest.next().value;
    if (outcome !== undefined) {
      this.utilities.push(this.#ufun.evaluate(outcome));
      this.#outcomes.push(outcome);
    }
    if (isShared && this.#outcomes.length <= MOST_SHARED) shared.set(this.#ufun, this);
    return outcome;
  }
}

const shared = /* @__PURE__ */ new WeakMap<Ufun, PreferenceOrder>();

/** Sessions with one ufun share its order, unless a user's inverter gives it, which may differ from walk to walk. */
export function preferenceOrderOf(ufun: Ufun): PreferenceOrder {
  if (ufun.attachment) return new PreferenceOrder(ufun);
  if (!shared.has(ufun)) shared.set(ufun, new PreferenceOrder(ufun));
  return shared.get(ufun)!;
}
