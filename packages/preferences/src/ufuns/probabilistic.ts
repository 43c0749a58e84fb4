import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { held, type UfunDefinition } from '../definition.ts';
import {
  type Distribution,
  type DistributionDefinition,
  defineDistribution,
  toDistribution,
} from '../distributions/distribution.ts';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { Valuation } from '../valuation.ts';
import { type OutcomeTable, readOutcomeTable } from './outcome-table.ts';

/** A number stands for a utility that is known. */
type Belief = Distribution | DistributionDefinition | number;

/** The beliefs of a `probabilistic` ufun: a distribution or a sure utility for each outcome. */
export interface ProbabilisticOptions<O extends Outcome> extends UfunOptions {
  /** A pure function or `[outcome, belief]` pairs. A belief is a distribution, or a number if the utility is known. */
  readonly utilities: ((outcome: O) => Belief | undefined) | Iterable<readonly [outcome: O, belief: Belief]>;
  /** The belief about an outcome of the space that is given none. Without a default, that is an error. */
  readonly default?: Belief;
}

/**
 * A ufun whose utilities are uncertain. `evaluate` gives the expected utility, so that every strategy and inverter
 * can use it, and `distribution` gives the whole belief.
 *
 * @example probabilistic(space, { utilities: [[{ price: 1 }, normal(0.8, 0.1)]], default: uniform(0, 1) })
 */
export function probabilistic<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: ProbabilisticOptions<NoInfer<O>>,
): Ufun<O> {
  checkStrayOptions('probabilistic', arguments, 2);
  checkSpace('probabilistic', space);
  checkOptions('probabilistic', options, ['utilities', 'default', 'reservedValue']);
  const { utilities } = options;
  const fallback =
    options.default === undefined ? undefined : toDistribution(() => 'probabilistic: default', options.default);
  const source =
    typeof utilities === 'function'
      ? utilities
      : readOutcomeTable('probabilistic', space, utilities, fallback === undefined).map(beliefAbout);
  return new Ufun(new ProbabilisticValuation(space, source, fallback), options.reservedValue);
}

type Source<O extends Outcome> = OutcomeTable<O, Distribution> | ((outcome: O) => Belief | undefined);

function beliefAbout(given: unknown, outcome: Outcome): Distribution {
  return toDistribution(() => `probabilistic: the belief about ${show(outcome)}`, given);
}

class ProbabilisticValuation<O extends Outcome> extends Valuation<O> {
  readonly #source: Source<O>;
  readonly #fallback: Distribution | undefined;

  constructor(space: OutcomeSpace<O>, source: Source<O>, fallback: Distribution | undefined) {
    super('probabilistic', space);
    this.#source = source;
    this.#fallback = fallback;
  }

  utility(outcome: O): number {
    return this.distribution(outcome).mean;
  }

  override get isUncertain(): boolean {
    return true;
  }

  override distribution(outcome: O): Distribution {
    const source = this.#source;
    const belief = typeof source === 'function' ? source(outcome) : source.get(outcome);
    return beliefAbout(belief ?? this.#fallback, outcome);
  }

  define(): UfunDefinition {
    const source = this.#source;
    return {
      kind: 'probabilistic',
      utilities:
        typeof source === 'function'
          ? held((outcome: Outcome) => defineDistribution(this.distribution(outcome as O)))
          : { kind: 'table', entries: source.map(defineDistribution).entries() },
      ...(this.#fallback && { default: defineDistribution(this.#fallback) }),
    };
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const source = this.#source;
    const change = (belief: Distribution) => belief.rescaled(factor, offset);
    return new ProbabilisticValuation(
      this.space,
      typeof source === 'function' ? (outcome) => change(this.distribution(outcome)) : source.map(change),
      this.#fallback && change(this.#fallback),
    );
  }
}
