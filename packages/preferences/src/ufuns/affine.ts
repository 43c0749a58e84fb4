import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace, isList } from '@counteroffer/outcomes/internal';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { identityValue } from '../values/shapes.ts';
import { scorer } from '../values/value-function.ts';
import { AdditiveValuation } from './additive-valuation.ts';
import {
  byScoredIssue,
  checkIgnored,
  type IgnoreOptions,
  type IssueName,
  type WithoutIgnored,
  zeroTerm,
} from './ignored-issues.ts';

/** The terms of an `affine` ufun: a weight for each issue, and a bias. */
export interface AffineOptions<O extends Outcome, Ignored extends string = never>
  extends UfunOptions,
    IgnoreOptions<Ignored> {
  /** What one unit of each issue is worth. An issue whose values are not numbers can only weigh 0. */
  readonly weights: WithoutIgnored<
    { readonly [Name in keyof O]: [Extract<O[Name], number>] extends [never] ? 0 : number },
    NoInfer<Ignored>
  >;
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
}

/** An additive ufun over the issues' own numbers: `bias + Σ weight · value`. */
export function affine<O extends Outcome, Ignored extends IssueName<O> = never>(
  space: OutcomeSpace<O>,
  options: AffineOptions<NoInfer<O>, Ignored>,
): Ufun<O> {
  checkStrayOptions('affine', arguments, 2);
  checkSpace('affine', space);
  checkOptions('affine', options, ['weights', 'ignore', 'bias', 'reservedValue']);
  const ignored = checkIgnored('affine', space, options.ignore);
  const weights = byScoredIssue('affine: weights', space, options.weights, ignored);
  const terms = space.issues.map((issue, at) => {
    const label = `affine: the weight of issue ${show(issue.name)}`;
    const weight = ignored.has(issue.name) ? 0 : checkNumber(label, weights[at]);
    if (weight === 0) return zeroTerm(issue);
    if (isList(issue) && !issue.values.every((value) => typeof value === 'number')) {
      throw new CounterofferError(
        'invalid-ufun',
        `${label} must be 0, because its values are not numbers. To score labels, use linearAdditive.`,
      );
    }
    const value = identityValue();
    return { issue, weight, score: scorer(issue, value), shape: value.shape };
  });
  const bias = checkNumber('affine: bias', options.bias ?? 0);
  return new Ufun(new AdditiveValuation(space, terms, bias, Infinity), options.reservedValue);
}

/** The one utility of a `constant` ufun, and its reserved value. */
export interface ConstantOptions extends UfunOptions {
  /** What every outcome is worth. */
  readonly utility: number;
}

/** An additive ufun that is indifferent between all outcomes. */
export function constant<O extends Outcome>(space: OutcomeSpace<O>, options: ConstantOptions): Ufun<O> {
  checkStrayOptions('constant', arguments, 2);
  checkSpace('constant', space);
  checkOptions('constant', options, ['utility', 'reservedValue']);
  return affine(space, {
    weights: Object.fromEntries(space.issues.map(({ name }) => [name, 0])) as AffineOptions<O>['weights'],
    bias: checkNumber('constant: utility', options.utility),
    reservedValue: options.reservedValue,
  });
}
