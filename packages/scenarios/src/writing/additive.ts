import type { Value } from '@counteroffer/core';
import { show, showCount } from '@counteroffer/core/internal';
import { type FiniteIssue, isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace, isList, valuesAround } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveValuation, type AnyShape, isCurve, turningPoints } from '@counteroffer/preferences/internal';
import { isNumeric } from '../reading/issue-fields.ts';
import { type Curve, cornersAmong, ROUNDING, rescale } from './curve.ts';
import { checkUnconstrained, NORMALIZE, type Refuse, TABULATE, THIN } from './refusal.ts';

/** The most values of a range that are written one by one. */
export const MOST_LISTED = 2 ** 16;

export interface Term {
  readonly weight: number;
  readonly curve: Curve;
  readonly shape: AnyShape | undefined;
}

/** A ufun as `min(cap, bias + Σ weight · score)`, which is what the other programs' formats hold. */
export interface Additive {
  readonly terms: readonly Term[];
  readonly bias: number;
  readonly cap: number;
  /** The least and greatest sum, before the cap. */
  readonly low: number;
  readonly high: number;
  /** Whether any outcome's utility is cut. */
  readonly isCapped: boolean;
}

export function checkCartesian(space: OutcomeSpace, refuse: Refuse): void {
  if (!(space instanceof CartesianSpace)) throw refuse('a space that leaves out some combinations of values');
  const generated = space.issues.find((issue) => issue.kind === 'generated');
  if (generated) throw refuse(`issue ${show(generated.name)}, whose values come from a function`, TABULATE);
}

/** Gives `undefined` for a ufun that is not additive. Over one finite issue, every certain ufun is. */
export function asAdditive(ufun: Ufun, refuse: Refuse): Additive | undefined {
  checkUnconstrained(ufun, refuse);
  const { valuation, space } = ufun;
  if (valuation instanceof AdditiveValuation) {
    const terms = valuation.terms.map(({ issue, weight, score, shape }) => {
      return { weight, shape, curve: curveOf(issue, score, shape, refuse) };
    });
    return additive(terms, valuation.bias, valuation.cap);
  }
  const [issue, second] = space.issues;
  if (second || !isFiniteIssue(issue!) || ufun.kind === 'probabilistic') return undefined;
  const score = (value: Value) => ufun.evaluate({ [issue.name]: value });
  return additive([{ weight: 1, shape: undefined, curve: curveOf(issue, score, undefined, refuse) }], 0, Infinity);
}

function additive(terms: readonly Term[], bias: number, cap: number): Additive {
  const parts = terms.map(contribution);
  const [low, high] = [
    sum(
      parts.map((it) => it.low),
      bias,
    ),
    sum(
      parts.map((it) => it.high),
      bias,
    ),
  ];
  return { terms, bias, cap, low, high, isCapped: high - cap > ROUNDING * Math.abs(high) };
}

export function sum(numbers: readonly number[], start = 0): number {
  return numbers.reduce((total, number) => total + number, start);
}

function contribution({ curve, weight }: Term): Curve {
  return rescale(curve, weight, 0);
}

function curveOf(issue: NamedIssue, at: (value: Value) => number, shape: AnyShape | undefined, refuse: Refuse): Curve {
  const isListed = isList(issue) || issue.size <= MOST_LISTED;
  if (!isListed && !shape) throw refuse(`the function that scores issue ${show(issue.name)}`, TABULATE);
  const knots = isListed ? [...(issue as Iterable<Value>)] : knotsOf(shape!, issue);
  const scores = knots.map(at);
  const isBent = shape && (isCurve(shape) || (shape.kind === 'quadratic' && shape.a2 !== 0));
  const isStraight = isNumeric(issue) && (isListed || !isBent);
  return {
    issue,
    at,
    low: scores.reduce((a, b) => Math.min(a, b)),
    high: scores.reduce((a, b) => Math.max(a, b)),
    corners: isStraight
      ? cornersAmong(
          (knots as number[]).toSorted((a, b) => a - b),
          at,
        )
      : undefined,
  };
}

/** The values at which a shape may turn. */
function knotsOf(shape: AnyShape, issue: NamedIssue): number[] {
  return [...new Set(valuesAround(issue, turningPoints(shape, issue.min ?? 0, issue.max ?? 0)))];
}

/** The values of an issue that has to be written as a list. */
export function listValues(issue: NamedIssue, refuse: Refuse): Value[] {
  if (isList(issue) || issue.size <= MOST_LISTED) return [...(issue as FiniteIssue as Iterable<Value>)];
  const what = issue.step === undefined ? 'the shape of the scores' : 'the step';
  throw refuse(
    `${what} of issue ${show(issue.name)}, which has ${showCount(issue.size)} values`,
    isFiniteIssue(issue) ? THIN : TABULATE,
  );
}

/**
 * Each issue's share of the utility, none of them negative, for formats that have no bias and keep scores from 0 to 1.
 * What is common to all outcomes goes to the first issue that `fits` with it.
 */
export function sharesOf({ terms, bias, low }: Additive, refuse: Refuse, fits: (share: Curve) => boolean): Curve[] {
  if (low < -ROUNDING) throw refuse(`a utility of ${low}, which is below 0`, NORMALIZE);
  const shares = terms.map(contribution);
  if (bias === 0 && shares.every((share) => share.low >= 0 && fits(share))) return shares;
  const grounded = shares.map((share) => rescale(share, 1, -share.low));
  if (low <= ROUNDING) return grounded;
  const host = Math.max(
    0,
    grounded.findIndex((share) => fits(rescale(share, 1, low))),
  );
  return grounded.with(host, rescale(grounded[host]!, 1, low));
}
