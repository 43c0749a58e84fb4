import type { Outcome } from '@counteroffer/core';
import { countAtLeast } from '../ranks.ts';

/** Costs that differ by less than this share are the same sum in another order. */
const ROUNDING = 1e-12;

/** Of the outcomes that it is shown, those that no other beats in both utility and cost, from the best utility down. */
export class Staircase {
  readonly utilities: number[] = [];
  /** They fall from step to step. */
  readonly costs: number[] = [];
  /** A function stands for a record that has not been needed yet. */
  readonly #outcomes: (Outcome | (() => Outcome))[] = [];

  /** How many steps are worth at least that much. The last of them is the cheapest. */
  countFrom(utility: number): number {
    return countAtLeast(this.utilities, utility);
  }

  /** Whether an outcome with that utility and cost would be a new step. */
  admits(utility: number, cost: number): boolean {
    return this.#admitsBelow(this.countFrom(utility), cost);
  }

  add(utility: number, cost: number, outcome: Outcome | (() => Outcome)): void {
    const { length } = this.utilities;
    // Most steps come in order.
    const isLast = length === 0 || utility < this.utilities[length - 1]!;
    let start = isLast ? length : this.countFrom(utility);
    if (!this.#admitsBelow(start, cost)) return;
    if (isLast) {
      this.utilities.push(utility);
      this.costs.push(cost);
      this.#outcomes.push(outcome);
      return;
    }
    if (start > 0 && this.utilities[start - 1] === utility) start--;
    let end = start;
    while (end < this.costs.length && this.costs[end]! + Math.abs(cost) * ROUNDING >= cost) end++;
    this.utilities.splice(start, end - start, utility);
    this.costs.splice(start, end - start, cost);
    this.#outcomes.splice(start, end - start, outcome);
  }

  outcomeAt(step: number): Outcome {
    const entry = this.#outcomes[step]!;
    if (typeof entry !== 'function') return entry;
    const outcome = entry();
    this.#outcomes[step] = outcome;
    return outcome;
  }

  /** The cheapest outcome that is worth at least that much. */
  cheapestFrom(utility: number): Outcome | null {
    const count = this.countFrom(utility);
    return count === 0 ? null : this.outcomeAt(count - 1);
  }

  #admitsBelow(count: number, cost: number): boolean {
    return count === 0 || cost + Math.abs(cost) * ROUNDING < this.costs[count - 1]!;
  }
}
