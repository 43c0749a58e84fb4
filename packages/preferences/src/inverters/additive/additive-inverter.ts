import type { Outcome } from '@counteroffer/core';
import type { Facts } from '../inverter.ts';
import type { Primitives } from '../primitives.ts';
import type { Chance } from '../range-hash.ts';
import { SearchingInverter } from '../searching-inverter.ts';
import { type Axis, extremeOutcome, outcomeOf, type Separable } from './axis.ts';
import { PreciseSearch } from './precise-search.ts';
import type { Picks, SolverFactory, SumSolver } from './sum-solver.ts';

/** Answers queries on an additive ufun with a solver for the scores of its axes. */
export class AdditiveInverter<O extends Outcome> extends SearchingInverter<O> {
  declare protected readonly valuation: Separable<O>;
  readonly #axes: readonly Axis[];
  readonly #solver: () => SumSolver;
  readonly #solverFor: SolverFactory;
  readonly #noise: number;
  #precise: Primitives<O> | undefined;

  /** `solver` is called for each query, so that a subclass that seldom needs one can build it late. */
  constructor(
    valuation: Separable<O>,
    axes: readonly Axis[],
    solver: () => SumSolver,
    solverFor: SolverFactory,
    facts: Omit<Facts, 'valuation' | 'min' | 'max'> & { readonly noise: number },
  ) {
    super(valuation, extremeOutcome(valuation, axes, -1), extremeOutcome(valuation, axes, 1), facts);
    this.#axes = axes;
    this.#solver = solver;
    this.#solverFor = solverFor;
    this.#noise = facts.noise;
  }

  lowest(low: number, high: number): O | null {
    if (this.#misses(low, high)) return null;
    return low <= this.min() ? this.worst() : (this.search(low, high, 1) ?? (high >= this.max() ? this.best() : null));
  }

  highest(low: number, high: number): O | null {
    if (this.#misses(low, high)) return null;
    return high >= this.max() ? this.best() : (this.search(low, high, -1) ?? (low <= this.min() ? this.worst() : null));
  }

  any(low: number, high: number, chance: Chance): O | null {
    if (this.#misses(low, high)) return null;
    return this.draw(low, high, chance) ?? (high >= this.max() ? this.best() : low <= this.min() ? this.worst() : null);
  }

  *walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O> {
    if (this.#misses(low, high)) return;
    for (const picks of this.#solver().walk(...this.sums(low, high), direction)) yield this.#outcomeOf(picks)!;
  }

  protected override precise(): Primitives<O> {
    this.#precise ??= new PreciseSearch({
      valuation: this.valuation,
      axes: this.#axes,
      solverFor: this.#solverFor,
      tolerance: this.tolerance,
      guesses: (low, high, side) => this.guesses(low, high, side),
    });
    return this.#precise;
  }

  /** For a precise search: what keeps this inverter's promise where a solver's sums alone do not. */
  protected *guesses(low: number, high: number, side: number): Iterable<O | null> {
    yield side > 0 ? this.worst() : this.best();
    if (!this.exact) yield side > 0 ? this.lowest(low, high) : this.highest(low, high);
  }

  /** The outcome nearest to the low end for side 1, or to the high end for -1. */
  protected search(low: number, high: number, side: number): O | null {
    const sums = this.sums(low, high);
    return this.#outcomeOf(side > 0 ? this.#solver().lowest(...sums) : this.#solver().highest(...sums));
  }

  protected draw(low: number, high: number, chance: Chance): O | null {
    return this.#outcomeOf(this.#solver().any(...this.sums(low, high), chance));
  }

  /** The sums of scores that surely give a utility in the range, in whatever order they are added. */
  protected sums(low: number, high: number): [low: number, high: number] {
    const { bias } = this.valuation;
    return [
      low <= this.min() ? -Infinity : low - bias + this.#noise,
      high >= this.max() ? Infinity : high - bias - this.#noise,
    ];
  }

  #misses(low: number, high: number): boolean {
    return low > this.max() || high < this.min() || low > high;
  }

  #outcomeOf(picks: Picks | null): O | null {
    return picks && outcomeOf(this.valuation, this.#axes, picks);
  }
}
