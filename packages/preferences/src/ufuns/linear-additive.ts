import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { byIssue, checkSpace } from '@counteroffer/outcomes/internal';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { checkCap } from '../valuation.ts';
import { shapeOf } from '../values/shapes.ts';
import { scorer, type ValueFunctions } from '../values/value-function.ts';
import { AdditiveValuation } from './additive-valuation.ts';

/** The terms of a `linearAdditive` ufun: a value function and a weight for each issue. */
export interface LinearAdditiveOptions<O extends Outcome> extends UfunOptions {
  /** How each issue's values are scored. Functions must be pure: their results are kept. */
  readonly values: ValueFunctions<O>;
  /** Used as given, not rescaled. Default: 1 each. */
  readonly weights?: { readonly [Name in keyof O]: number };
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
  /** The greatest utility; larger sums are cut to it. Default: none. */
  readonly cap?: number;
}

/** A ufun that adds up one weighted score for each issue: `min(cap, bias + Σ weight · score)`. */
export function linearAdditive<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: LinearAdditiveOptions<NoInfer<O>>,
): Ufun<O> {
  checkStrayOptions('linearAdditive', arguments, 2);
  checkSpace('linearAdditive', space);
  checkOptions('linearAdditive', options, ['values', 'weights', 'bias', 'cap', 'reservedValue']);
  const values = byIssue('linearAdditive: values', space, options.values);
  const weights = options.weights === undefined ? [] : byIssue('linearAdditive: weights', space, options.weights);
  const terms = space.issues.map((issue, at) => ({
    issue,
    weight: checkNumber(`linearAdditive: the weight of issue ${show(issue.name)}`, weights[at] ?? 1),
    score: scorer(issue, values[at]),
    shape: shapeOf(values[at]),
  }));
  const bias = checkNumber('linearAdditive: bias', options.bias ?? 0);
  const cap = checkCap('linearAdditive', options.cap);
  return new Ufun(new AdditiveValuation(space, terms, bias, cap), options.reservedValue);
}
