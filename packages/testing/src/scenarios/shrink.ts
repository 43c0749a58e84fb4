import type { Outcome, Value } from '@counteroffer/core';
import { isRecord } from '@counteroffer/core/internal';
import { belongsTo, type Universe } from './awkward.ts';
import { rescored } from './rescore.ts';
import { type IssueSketch, type Sketch, type UfunSketch, ufunOf, withTerms } from './sketch.ts';

/** Scenarios that are a little simpler, the boldest first. Following them always comes to an end. */
export function* simplerSketches(sketch: Sketch, universe: Universe): Generator<Sketch> {
  for (const simpler of candidates(sketch, universe)) if (belongsTo(universe, simpler)) yield simpler;
}

function* candidates(sketch: Sketch, universe: Universe): Generator<Sketch> {
  const { ufun, nSteps, script } = sketch;
  if (sketch.nParties > 2) yield { ...sketch, nParties: 2, party: Math.min(sketch.party, 1) };
  if (sketch.isTimed) yield { ...sketch, isTimed: false };
  if (ufun?.discount) yield { ...sketch, ufun: withTerms(ufun, universe, { ...ufun, discount: null }) };
  for (let cut = nSteps - 1; cut > 0; cut >>= 1) yield { ...sketch, nSteps: nSteps - cut };
  for (const shorter of shortened(script)) yield { ...sketch, script: shorter };
  // Whoever holds out for the last offer of the script can meet it in fewer steps.
  if (script.length > 1 && nSteps > 1) yield { ...sketch, nSteps: nSteps - 1, script: script.slice(1) };
  if (ufun && !universe.space) {
    for (const issues of smallerSpaces(ufun)) yield refit(sketch, { ...ufun, issues }, universe);
  }
  if (sketch.party > 0) yield { ...sketch, party: 0 };
  if (sketch.seed > 0) yield { ...sketch, seed: 0 };
  if (ufun) for (const plainer of plainerUfuns(ufun, universe)) yield { ...sketch, ufun: plainer };
}

/** The list without a run of its items, from long runs to single ones. It is never left empty. */
function* shortened<T>(items: readonly T[]): Generator<T[]> {
  for (let size = items.length >> 1; size > 0; size >>= 1) {
    for (let end = items.length; end >= size; end -= size) yield items.toSpliced(end - size, size);
  }
}

function* smallerSpaces({ issues, isNonlinear }: UfunSketch): Generator<IssueSketch[]> {
  for (const [at, issue] of issues.entries()) {
    const [next, ...rest] = issues.toSpliced(at, 1);
    // Settling an issue, and handing its score to another, leaves the remaining outcomes their utilities.
    for (const score of next ? new Set(issue.points.map((point) => point[1])) : []) {
      yield [rescored(next!, (own) => (isNonlinear ? Math.min(own, score) : tidy(own + score))), ...rest];
    }
  }
  for (const [at, issue] of issues.entries()) {
    if (issue.kind !== 'categorical') yield issues.with(at, { ...issue, kind: 'categorical', step: undefined });
    for (const points of shortened(issue.points)) {
      if (issue.kind !== 'continuous' || points.length > 1) yield issues.with(at, { ...issue, points });
    }
  }
}

function* plainerUfuns(ufun: UfunSketch, universe: Universe): Generator<UfunSketch> {
  const { issues, discount } = ufun;
  const withIssue = (at: number, issue: IssueSketch) => ({ ...ufun, issues: issues.with(at, issue) });
  if (ufun.isNonlinear) yield { ...ufun, isNonlinear: false };
  if (discount && !discount.dynamicReservation) {
    yield withTerms(ufun, universe, { ...ufun, discount: { ...discount, dynamicReservation: true } });
  }
  for (const reservedValue of plainerNumbers(ufun.reservedValue))
    yield withTerms(ufun, universe, { reservedValue, discount });
  for (const [at, issue] of issues.entries()) {
    if (issue.points.filter(([, score]) => score !== 0).length > 1)
      yield withIssue(
        at,
        rescored(issue, () => 0),
      );
  }
  for (const [at, issue] of issues.entries()) {
    for (const [position, [value, score]] of issue.points.entries()) {
      for (const plainer of plainerNumbers(score)) {
        yield withIssue(at, { ...issue, points: issue.points.with(position, [value, plainer]) });
      }
    }
  }
}

/** Numbers that are shorter to write, or as short and nearer to 0. */
function plainerNumbers(number: number): number[] {
  const rounded = Number.isFinite(number) ? [1, 2, 3, 6].map((digits) => Number(number.toPrecision(digits))) : [];
  const isPlainer = (other: number) =>
    (String(other).length - String(number).length || Math.abs(other) - Math.abs(number)) < 0;
  return [...new Set([0, 1, -1, 0.5, ...rounded])].filter(isPlainer);
}

function tidy(sum: number): number {
  return Number(sum.toPrecision(12));
}

/** Moves the partner's offers into a smaller space. */
function refit(sketch: Sketch, ufun: UfunSketch, universe: Universe): Sketch {
  const { space } = ufunOf({ ufun }, universe);
  const fit = (issue: IssueSketch, value: Value): Value => {
    if (space.issue(issue.name).contains(value)) return value;
    const values = issue.points.map((point) => point[0]);
    if (typeof value !== 'number') return values[0]!;
    const distance = (other: Value) => Math.abs(Number(other) - Number(value));
    return values.reduce((nearest, other) => (distance(other) < distance(nearest) ? other : nearest));
  };
  const move = (offer: Outcome) =>
    Object.fromEntries(ufun.issues.map((issue) => [issue.name, fit(issue, offer[issue.name]!)]));
  return { ...sketch, ufun, script: sketch.script.map((turn) => (isRecord(turn) ? move(turn) : turn)) };
}
