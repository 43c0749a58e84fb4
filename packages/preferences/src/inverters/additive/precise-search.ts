import type { Outcome } from '@counteroffer/core';
import type { Direction, Primitives } from '../primitives.ts';
import { type Chance, RangeHash } from '../range-hash.ts';
import { type Axis, outcomeOf, type Separable } from './axis.ts';
import { type RoundedScores, roundScores } from './rounded-scores.ts';
import { type SolverFactory, type SumSolver, sumOf } from './sum-solver.ts';

/** Outcomes that are evaluated one by one where their sums are too near a bound to tell. */
const MOST_EVALUATED = 1000;
const DRAWS = 200;
const TRIES = 4;

interface Setting<O extends Outcome> {
  readonly valuation: Separable<O>;
  readonly axes: readonly Axis[];
  readonly solverFor: SolverFactory;
  /** Utilities this near each other count as equal. */
  readonly tolerance: number;
  /** Further outcomes that may lie near the low end of a range for side 1, or near its high end for -1. */
  readonly guesses: (low: number, high: number, side: number) => Iterable<O | null>;
}

/** Searches an additive ufun by the utilities that it really gives, to the last digit. */
export class PreciseSearch<O extends Outcome> implements Primitives<O> {
  readonly #setting: Setting<O>;
  readonly #scores: RoundedScores;
  readonly #solver: SumSolver;

  constructor(setting: Setting<O>) {
    this.#setting = setting;
    this.#scores = roundScores(setting.axes, setting.valuation.bias);
    this.#solver = setting.solverFor(this.#scores.lists, this.#scores.noise);
  }

  lowest(low: number, high: number): O | null {
    return this.#nearest(low, high, 1);
  }

  highest(low: number, high: number): O | null {
    return this.#nearest(low, high, -1);
  }

  any(low: number, high: number, chance: Chance): O | null {
    const { valuation, axes } = this.#setting;
    for (let draw = 0; draw < TRIES && low <= valuation.cap; draw++) {
      const picks = this.#solver.any(...this.#sums(low, high, this.#scores.noise), chance);
      if (picks === null) break;
      const outcome = outcomeOf(valuation, axes, picks);
      const utility = valuation.utility(outcome);
      if (utility >= low && utility <= high) return outcome;
    }
    return this.#nearest(low, high, chance.next() < 0.5 ? 1 : -1);
  }

  *walk(low: number, high: number, direction: Direction): IterableIterator<O> {
    const { valuation, axes } = this.#setting;
    if (low > valuation.cap) return;
    for (const picks of this.#solver.walk(...this.#sums(low, high, this.#scores.error), direction)) {
      yield outcomeOf(valuation, axes, picks);
    }
  }

  #nearest(low: number, high: number, side: number): O | null {
    const { valuation, axes, tolerance, guesses } = this.#setting;
    const { base, lists, noise, error } = this.#scores;
    if (low > valuation.cap || low > high) return null;
    const bound = side > 0 ? low : high;
    let found: O | null = null;
    let foundUtility = side * Infinity;
    /** Keeps the outcome if it is the nearest so far, and says whether none can be nearer. */
    const settles = (outcome: O | null) => {
      const utility = outcome === null ? Number.NaN : valuation.utility(outcome);
      if (utility >= low && utility <= high && side * utility < side * foundUtility) {
        [found, foundUtility] = [outcome, utility];
      }
      return side * (foundUtility - bound) <= tolerance;
    };

    for (const margin of [noise, -error / 4, -error]) {
      const picks = this.#solver[side > 0 ? 'lowest' : 'highest'](...this.#sums(low, high, margin));
      if (picks !== null && settles(outcomeOf(valuation, axes, picks))) return found;
      if (picks === null || found !== null) break;
    }
    for (const guess of guesses(low, high, side)) if (settles(guess)) return found;
    // A solver rounds by the range of all sums, of which a cap may leave only a sliver.
    if (error <= tolerance / 4 && valuation.cap === Infinity) return found;

    // Where sums crowd around the bound, a draw soon lands on it. Where they are few, a walk meets them all.
    const chance = new RangeHash(low, high);
    for (let [draw, misses] = [0, 0]; draw < DRAWS; draw++) {
      const picks = this.#solver.any(...this.#sums(bound, bound, error * chance.next()), chance);
      if (picks !== null && settles(outcomeOf(valuation, axes, picks))) return found;
      if (picks === null && ++misses === TRIES) break;
    }
    let evaluated = 0;
    for (const picks of this.#solver.walk(...this.#sums(low, high, error), side > 0 ? 'up' : 'down')) {
      const isBeyond = side * (sumOf(lists, picks) - (foundUtility - base)) > error;
      if (isBeyond || settles(outcomeOf(valuation, axes, picks)) || ++evaluated > MOST_EVALUATED) break;
    }
    return found;
  }

  #sums(low: number, high: number, margin: number): [low: number, high: number] {
    const { base } = this.#scores;
    return [low - base - margin, high >= this.#setting.valuation.cap ? Infinity : high - base + margin];
  }
}
