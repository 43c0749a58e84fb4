import { createRng, limits, type Value } from '@counteroffer/core';
import { checkSize } from '@counteroffer/core/internal';
import { distinctDraws } from '../sample.ts';
import { type Issue, isFiniteIssue, type NamedIssue } from './issue.ts';
import { categorical, ordered } from './list.ts';

/** Finite issues in place of these, with at most so many combinations. */
export function thinIssues(
  issues: readonly NamedIssue[],
  levels: number,
  maxOutcomes: number,
): [name: string, issue: Issue][] {
  const sizes = issues.map((issue) => (isFiniteIssue(issue) ? issue.size : levels));
  const isLabel = issues.map((issue) => issue.kind === 'categorical');
  // Dropping a label drops an option altogether, so labels stay whole while the other issues can keep their ends.
  const leanest = sizes.reduce((product, size, at) => product * (isLabel[at] ? size : Math.min(size, 2)), 1);
  const counts = shareOut(sizes, maxOutcomes, leanest <= maxOutcomes ? isLabel : []);
  return issues.map((issue, at) => [issue.name, thin(issue, counts[at]!)]);
}

/** Counts, none above its size and as even as can be, whose product is within the budget. */
function shareOut(sizes: readonly number[], budget: number, keepWhole: readonly boolean[]): number[] {
  const counts = [...sizes];
  const free = [...sizes.keys()].filter((at) => !keepWhole[at]).sort((a, b) => sizes[a]! - sizes[b]!);
  let rest = sizes.reduce((left, size, at) => (keepWhole[at] ? Math.floor(left / size) : left), budget);
  for (const [done, at] of free.entries()) {
    const root = Math.floor(rest ** (1 / (free.length - done)) + 1e-9);
    counts[at] = Math.min(sizes[at]!, root, rest);
    rest = Math.floor(rest / counts[at]);
  }
  return counts;
}

function thin(issue: NamedIssue, count: number): Issue {
  if (count === issue.size) return issue;
  checkSize('Discretizing one issue', count, limits.returnedOutcomes, 'Lower maxOutcomes.');
  if (isFiniteIssue(issue)) {
    const values = spread(issue.size, count).map((position) => issue.at(position)!);
    return issue.kind === 'categorical' ? categorical(values) : ordered(values);
  }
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
function shares(count: number): number[] {
  return count === 1 ? [0.5] : Array.from({ length: count }, (_, at) => at / (count - 1));
}

/** `count` evenly spaced positions among `size`. */
export function spread(size: number, count: number): number[] {
  return shares(count).map((share) => Math.round(share * (size - 1)));
}
