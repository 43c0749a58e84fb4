import { limits } from '@counteroffer/core';
import { checkSize } from '@counteroffer/core/internal';
import { type Issue, isFiniteIssue, type NamedIssue } from './issue.ts';
import { categorical, ordered } from './list.ts';
import { type Spacing, shares, standInFor } from './spacing.ts';

/** As `atLevels`, with at most so many combinations. */
export function thinnedTo(levels: number, maxOutcomes: number): Spacing {
  return { levels, maxOutcomes, finiteIssues: (issues) => thinIssues(issues, levels, maxOutcomes) };
}

function thinIssues(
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
  if (!isFiniteIssue(issue)) return standInFor(issue, count);
  if (count === issue.size) return issue;
  checkSize('Discretizing one issue', count, limits.returnedOutcomes, 'Lower maxOutcomes.');
  const values = spread(issue.size, count).map((position) => issue.at(position)!);
  return issue.kind === 'categorical' ? categorical(values) : ordered(values);
}

/** `count` evenly spaced positions among `size`. */
export function spread(size: number, count: number): number[] {
  return shares(count).map((share) => Math.round(share * (size - 1)));
}
