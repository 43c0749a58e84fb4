import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { byIssue, checkSpace } from '@counteroffer/outcomes/internal';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { affineValue, identityValue } from '../values/shapes.ts';
import { scorer } from '../values/value-function.ts';
import { AdditiveValuation } from './additive-valuation.ts';

/** The terms of an `affine` ufun: a weight for each issue, and a bias. */
export interface AffineOptions<O extends Outcome> extends UfunOptions {
  /** What one unit of each issue is worth. An issue whose values are not numbers can only weigh 0. */
  readonly weights: { readonly [Name in keyof O]: [Extract<O[Name], number>] extends [never] ? 0 : number };
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
}

/** An additive ufun over the issues' own numbers: `bias + Σ weight · value`. */
export function affine<O extends Outcome>(space: OutcomeSpace<O>, options: AffineOptions<NoInfer<O>>): Ufun<O> {
  checkStrayOptions('affine', arguments, 2);
  checkSpace('affine', space);
  checkOptions('affine', options, ['weights', 'bias', 'reservedValue']);
  const weights = byIssue('affine: weights', space, options.weights);
  const terms = space.issues.map((issue, at) => {
    const label = `affine: the weight of issue ${show(issue.name)}`;
    const weight = checkNumber(label, weights[at]);
    if (weight !== 0 && 'values' in issue && !issue.values.every((value) => typeof value === 'number')) {
      throw new CounterofferError(
        'invalid-ufun',
        `${label} must be 0, because its values are not numbers. To score labels, use linearAdditive.`,
      );
    }
    const value = weight === 0 ? affineValue({ slope: 0 }) : identityValue();
    // Labels have no range for a shape to span.
    const hasShape = weight !== 0 || !('values' in issue);
    return { issue, weight, score: scorer(issue, value), shape: hasShape ? value.shape : undefined };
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
