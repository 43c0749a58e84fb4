import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { checkCap } from '../valuation.ts';
import { shapeOf } from '../values/shapes.ts';
import { scorer, type ValueFunctions } from '../values/value-function.ts';
import { AdditiveValuation } from './additive-valuation.ts';
import {
  byScoredIssue,
  checkIgnored,
  type IgnoreOptions,
  type IssueName,
  type WithoutIgnored,
  zeroTerm,
} from './ignored-issues.ts';

/** The terms of a `linearAdditive` ufun: a value function and a weight for each issue. */
export interface LinearAdditiveOptions<O extends Outcome, Ignored extends string = never>
  extends UfunOptions,
    IgnoreOptions<Ignored> {
  /** How each issue's values are scored. Functions must be pure: their results are kept. */
  readonly values: WithoutIgnored<ValueFunctions<O>, NoInfer<Ignored>>;
  /** Used as given, not rescaled. Default: 1 each. */
  readonly weights?: WithoutIgnored<{ readonly [Name in keyof O]: number }, NoInfer<Ignored>>;
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
  /** The greatest utility; larger sums are cut to it. Default: none. */
  readonly cap?: number;
}

/** A ufun that adds up one weighted score for each issue: `min(cap, bias + Σ weight · score)`. */
export function linearAdditive<O extends Outcome, Ignored extends IssueName<O> = never>(
  space: OutcomeSpace<O>,
  options: LinearAdditiveOptions<NoInfer<O>, Ignored>,
): Ufun<O> {
  checkStrayOptions('linearAdditive', arguments, 2);
  checkSpace('linearAdditive', space);
  checkOptions('linearAdditive', options, ['values', 'weights', 'ignore', 'bias', 'cap', 'reservedValue']);
  const ignored = checkIgnored('linearAdditive', space, options.ignore);
  const values = byScoredIssue('linearAdditive: values', space, options.values, ignored);
  const weights =
    options.weights === undefined ? [] : byScoredIssue('linearAdditive: weights', space, options.weights, ignored);
  const terms = space.issues.map((issue, at) =>
    ignored.has(issue.name)
      ? zeroTerm(issue)
      : {
          issue,
          weight: checkNumber(`linearAdditive: the weight of issue ${show(issue.name)}`, weights[at] ?? 1),
          score: scorer(issue, values[at]),
          shape: shapeOf(values[at]),
        },
  );
  const bias = checkNumber('linearAdditive: bias', options.bias ?? 0);
  const cap = checkCap('linearAdditive', options.cap);
  return new Ufun(new AdditiveValuation(space, terms, bias, cap), options.reservedValue);
}
