import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { extremeOutcome, extremesAxis, isSeparable, type Separable } from './inverters/additive/axis.ts';
import { invert } from './inverters/invert.ts';
import { checkUfun, type Ufun } from './ufun.ts';

/** The worst and the best outcome of a ufun, with their undiscounted utilities. */
export interface Extremes<O extends Outcome = Outcome> {
  readonly worst: O;
  readonly best: O;
  /** The undiscounted utility of `worst`. */
  readonly min: number;
  /** The undiscounted utility of `best`. */
  readonly max: number;
  /** False if they were found by a search that may have missed a worse or a better outcome. */
  readonly exact: boolean;
}

const known = new WeakMap<object, Extremes>();

/**
 * A ufun's worst and best outcomes. An additive ufun's come issue by issue, in a space of any size; any other's come
 * from `invert`.
 */
export function extremes<O extends Outcome>(ufun: Ufun<O>): Extremes<O> {
  checkStrayOptions('extremes', arguments, 1);
  checkUfun('extremes', ufun);
  const valuation = ufun.allowedValuation;
  if (!known.has(valuation))
    known.set(valuation, Object.freeze(isSeparable(valuation) ? byIssue(valuation) : bySearch(ufun)));
  return known.get(valuation) as Extremes<O>;
}

function byIssue<O extends Outcome>(valuation: Separable<O>): Extremes<O> {
  const axes = valuation.terms.map(extremesAxis);
  const [worst, best] = [extremeOutcome(valuation, axes, -1), extremeOutcome(valuation, axes, 1)];
  const exact = axes.every((axis) => axis.hasExtremes);
  return { worst, best, min: valuation.utility(worst), max: valuation.utility(best), exact };
}

function bySearch<O extends Outcome>(ufun: Ufun<O>): Extremes<O> {
  // The extremes are a fact of the ufun, and must not depend on an attached inverter.
  const inverter = invert(ufun.attaching(undefined));
  return {
    worst: inverter.worst(),
    best: inverter.best(),
    min: inverter.min(),
    max: inverter.max(),
    exact: inverter.exact,
  };
}
