import { createRng, limits, type Outcome, type Value } from '@counteroffer/core';
import { isFiniteIssue } from '@counteroffer/outcomes';
import { CartesianSpace, distinctDraws, isFiniteRange } from '@counteroffer/outcomes/internal';
import { AdditiveValuation, type Term, weightedScores } from '../../ufuns/additive-valuation.ts';
import type { Valuation } from '../../valuation.ts';
import { traceCurve } from './curve.ts';
import { extremePosition, type Picks } from './sum-solver.ts';

const GENERATED_DRAWS = 1000;

/** An additive valuation whose issues can be set independently: no constraint or list ties them together. */
export type Separable<O extends Outcome> = AdditiveValuation<O> & { readonly space: CartesianSpace<O> };

export function isSeparable<O extends Outcome>(valuation: Valuation<O>): valuation is Separable<O> {
  return valuation instanceof AdditiveValuation && valuation.space instanceof CartesianSpace;
}

/** Values of one issue, with their weighted scores. */
export interface Axis {
  readonly term: Term;
  readonly scores: Float64Array;
  /** Whether the issue's least and greatest scores are surely among them. */
  readonly hasExtremes: boolean;
  valueAt(position: number): Value;
}

/** Whether an issue's values can all be scored and kept. */
export function isListable({ issue }: Term): boolean {
  return issue.size <= limits.listedOutcomes;
}

/** Whether an issue is a range of numbers too long to list. */
export function isLongRange(term: Term): boolean {
  return term.issue.kind === 'continuous' || (isFiniteRange(term.issue) && !isListable(term));
}

/** All of an issue's values if they can be listed, and otherwise a telling few. */
export function axisOf(term: Term): Axis {
  const { issue } = term;
  if (isLongRange(term)) return curveAxis(term);
  if (isFiniteIssue(issue)) {
    return { term, scores: weightedScores(term, issue), hasExtremes: true, valueAt: (position) => issue.at(position)! };
  }
  const rng = createRng('axis').stream(issue.name);
  return listedAxis(
    term,
    distinctDraws<Value>(GENERATED_DRAWS, () => issue.random(rng), String),
    false,
  );
}

/** Rising values of a numeric issue, between which its score is taken to be monotone. */
export function curveAxis(term: Term): Axis {
  return listedAxis(term, traceCurve(term), term.shape !== undefined);
}

/** Enough of an issue's values to find its extremes. A formula's turning points spare a pass over a long range. */
export function extremesAxis(term: Term): Axis {
  return term.shape && isFiniteRange(term.issue) ? curveAxis(term) : axisOf(term);
}

function listedAxis(term: Term, values: readonly Value[], hasExtremes: boolean): Axis {
  return { term, scores: weightedScores(term, values), hasExtremes, valueAt: (position) => values[position]! };
}

export function listsOf(axes: readonly Axis[]): Float64Array[] {
  return axes.map(({ scores }) => scores);
}

export function outcomeOf<O extends Outcome>({ space }: Separable<O>, axes: readonly Axis[], picks: Picks): O {
  return space.fromValues(axes.map((axis, at) => axis.valueAt(picks[at]!)));
}

/** The best outcome for sign 1, or the worst for -1. */
export function extremeOutcome<O extends Outcome>({ space }: Separable<O>, axes: readonly Axis[], sign: number): O {
  return space.fromValues(axes.map(({ scores, valueAt }) => valueAt(extremePosition(scores, sign))));
}

/** A bound on how far two ways of adding up an outcome's scores can differ. */
export function noiseOf(lists: readonly Float64Array[], bias: number): number {
  const largest = (scores: Float64Array) => scores.reduce((most, score) => Math.max(most, Math.abs(score)), 0);
  const magnitude = lists.reduce((sum, scores) => sum + largest(scores), Math.abs(bias));
  return 2 * (lists.length + 1) * Number.EPSILON * magnitude;
}
