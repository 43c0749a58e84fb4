import { createRng, type Value } from '@counteroffer/core';
import { distinctDraws } from '../draws.ts';
import { type Issue, isFiniteIssue, type NamedIssue } from './issue.ts';
import { categorical, ordered } from './list.ts';

/** How a space is made finite, or smaller. */
export interface Spacing {
  /** The most values that stand for a continuous or generated issue. */
  readonly levels: number;
  readonly maxOutcomes: number;
  finiteIssues(issues: readonly NamedIssue[]): [name: string, issue: Issue][];
}

/** Leaves finite issues as they are. */
export function atLevels(levels: number): Spacing {
  return {
    levels,
    maxOutcomes: Infinity,
    finiteIssues: (issues) =>
      issues.map((issue) => [issue.name, isFiniteIssue(issue) ? issue : standInFor(issue, levels)]),
  };
}

/** Up to `count` values of a continuous or generated issue. */
export function standInFor(issue: NamedIssue, count: number): Issue {
  if (issue.kind === 'continuous') {
    const { min, max } = issue;
    const points = shares(count).map((share) => (share === 1 ? max : Math.min(max, min + (max - min) * share)));
    return ordered([...new Set(points)]);
  }
  const rng = createRng('discretize').stream(issue.name);
  const values = distinctDraws<Value>(count, () => issue.random(rng), String);
  return values.every((value) => typeof value === 'number')
    ? ordered(values.sort((a, b) => a - b))
    : categorical(values);
}

/** `count` evenly spaced numbers from 0 to 1; the middle if there is only one. */
export function shares(count: number): number[] {
  return count === 1 ? [0.5] : Array.from({ length: count }, (_, at) => at / (count - 1));
}
