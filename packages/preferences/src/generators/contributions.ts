import { CounterofferError, type Outcome, type Rng, type Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isFiniteRange, isList, roundNearest } from '@counteroffer/outcomes/internal';
import type { Ufun } from '../ufun.ts';
import { linearAdditive } from '../ufuns/linear-additive.ts';
import { piecewiseLinearValue } from '../values/shapes.ts';

const MOST_KNOTS = 5;
/** The points at which a large range is looked at, to estimate a covariance. */
const MOST_PROBES = 256;
/** Weights are whole multiples of this, so that they add up to 1 without rounding. */
const WEIGHT_UNIT = 2 ** -44;

/** For each issue, what each of its knots adds to a utility. */
export type Contributions = readonly (readonly number[])[];

/** The values that get a score of their own: all of a list, and a few of a range, with straight lines between. */
function knotsOf(issue: NamedIssue): readonly Value[] {
  if (isList(issue)) return issue.values;
  const [min, max] = rangeOf(issue);
  const shares = Array.from({ length: MOST_KNOTS - 1 }, (_, at) => at / (MOST_KNOTS - 1));
  const knots = [...shares.map((share) => min + (max - min) * share), max];
  return [...new Set(knots.map((knot) => roundNearest(issue, knot)))];
}

export function rangeOf({ name, min, max }: NamedIssue): [min: number, max: number] {
  if (min !== undefined && max !== undefined) return [min, max];
  throw new CounterofferError(
    'unsupported',
    `A random ufun cannot score issue ${show(name)}: give it a min and a max.`,
  );
}

function valueFunction(issue: NamedIssue, scores: readonly number[]) {
  const points = knotsOf(issue).map((knot, at) => [knot, scores[at]!] as const);
  return isList(issue) ? new Map(points) : piecewiseLinearValue(points as [number, number][]);
}

export function randomContributions(space: OutcomeSpace, rng: Rng): Contributions {
  return space.issues.map((issue) => {
    // Exponential draws, once divided by their sum, make every set of weights as likely as any other.
    const weight = -Math.log(1 - rng.next());
    return stretched(knotsOf(issue).map(() => rng.next())).map((score) => weight * score);
  });
}

/** The covariance of two utilities over uniformly drawn outcomes. Issues are independent, so theirs add up. */
export function covariance(space: OutcomeSpace, first: Contributions, second: Contributions): number {
  return space.issues.reduce((total, issue, at) => {
    const [a, b] = [probed(issue, first[at]!), probed(issue, second[at]!)];
    const [meanA, meanB] = [sum(a) / a.length, sum(b) / b.length];
    return total + sum(a.map((score, probe) => (score - meanA) * (b[probe]! - meanB))) / a.length;
  }, 0);
}

function probed(issue: NamedIssue, scores: readonly number[]): readonly number[] {
  const score = valueFunction(issue, scores);
  if (score instanceof Map) return scores;
  const [min, max] = rangeOf(issue);
  if (isFiniteRange(issue) && issue.size <= MOST_PROBES)
    return Array.from(issue as Iterable<number>, (value) => score(value));
  return Array.from({ length: MOST_PROBES }, (_, at) => score(min + ((max - min) * (at + 0.5)) / MOST_PROBES));
}

/** The additive ufun with these contributions, stretched to run from exactly 0 to exactly 1. */
export function additiveUfun<O extends Outcome>(
  space: OutcomeSpace<O>,
  contributions: Contributions,
  reservedValue: number,
): Ufun<O> {
  const spans = contributions.map((scores) => greatest(scores) - least(scores));
  const total = sum(spans);
  const weights = spans.map((span) => (span === 0 ? 0 : Math.round(span / total / WEIGHT_UNIT) * WEIGHT_UNIT));
  weights[spans.indexOf(greatest(spans))]! += 1 - sum(weights);
  const byName = <T>(entry: (issue: NamedIssue, at: number) => T) =>
    Object.fromEntries(space.issues.map((issue, at) => [issue.name, entry(issue, at)]));
  return linearAdditive<Outcome>(space, {
    values: byName((issue, at) => valueFunction(issue, stretched(contributions[at]!))),
    weights: byName((_, at) => weights[at]!),
    reservedValue,
  }) as Ufun<O>;
}

/** The scores moved to run from 0 to 1; all 1 if they are equal. */
function stretched(scores: readonly number[]): number[] {
  const [low, high] = [least(scores), greatest(scores)];
  return scores.map((score) => (high > low ? (score - low) / (high - low) : 1));
}

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
const least = (numbers: readonly number[]) => numbers.reduce((a, b) => Math.min(a, b));
const greatest = (numbers: readonly number[]) => numbers.reduce((a, b) => Math.max(a, b));
