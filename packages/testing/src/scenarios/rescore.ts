import type { Rng } from '@counteroffer/core';
import type { IssueSketch, Point, UfunSketch } from './sketch.ts';

// Other utilities for the outcomes of an additive ufun.

/** How far `jittered` moves a utility, as a share of the range. */
const JITTER = 0.02;

export function rescored(issue: IssueSketch, change: (score: number) => number): IssueSketch {
  return { ...issue, points: issue.points.map(([value, score]): Point => [value, change(score)]) };
}

/** `factor · ufun + offset`. An exponential discount still fades to 0, so with one an offset changes the preferences. */
export function rescaled(ufun: UfunSketch, factor: number, offset: number): UfunSketch {
  const { issues, reservedValue, discount } = ufun;
  const shifted = issues.findIndex(({ points }) => points.length > 0);
  return {
    ...ufun,
    issues: issues.map((issue, at) => rescored(issue, (score) => factor * score + (at === shifted ? offset : 0))),
    reservedValue: factor * reservedValue + offset,
    discount: discount?.kind === 'linear' ? { ...discount, rate: factor * discount.rate } : discount,
  };
}

/** Moves each utility at random, by up to `reach`. This one serves a nonlinear ufun too. */
export function blurred(ufun: UfunSketch, reach: number, rng: Rng): UfunSketch {
  const move = (score: number) => score + (reach * rng.uniform(-1, 1)) / ufun.issues.length;
  return { ...ufun, issues: ufun.issues.map((issue) => rescored(issue, move)) };
}

/** Nearly the same ufun over the same range, in which no two numbers are equal by coincidence. */
export function jittered(ufun: UfunSketch, rng: Rng): UfunSketch {
  const [min, max] = rangeOf(ufun);
  const reach = JITTER * (max - min);
  const moved = blurred(ufun, reach, rng);
  const [movedMin, movedMax] = rangeOf(moved);
  const factor = (max - min) / (movedMax - movedMin);
  const { issues } = rescaled(moved, factor, min - factor * movedMin);
  return { ...ufun, issues, reservedValue: ufun.reservedValue + reach * rng.uniform(-0.5, 0.5) };
}

/** The opposite preferences over the same range. */
export function reversed(ufun: UfunSketch): UfunSketch {
  const [min, max] = rangeOf(ufun);
  return { ...ufun, issues: rescaled(ufun, -1, min + max).issues };
}

function rangeOf({ issues }: UfunSketch): [min: number, max: number] {
  const scores = issues.map(({ points }) => points.map(([, score]) => score).sort((a, b) => a - b));
  const sum = (at: number) => scores.reduce((total, sorted) => total + (sorted.at(at) ?? 0), 0);
  return [sum(0), sum(-1)];
}
