import { createRng, limits, type Outcome, type Value } from '@counteroffer/core';
import { checkNumber, checkOptions, checkSize, checkStrayOptions } from '@counteroffer/core/internal';
import { CartesianSpace } from './cartesian-space.ts';
import { ConstrainedSpace, isCountable } from './constrained-space.ts';
import { type Issue, isFiniteIssue, type NamedIssue } from './issues/issue.ts';
import { categorical, ordered } from './issues/list.ts';
import { ListedSpace } from './listed-space.ts';
import { checkSpace, type OutcomeSpace } from './outcome-space.ts';
import { distinctDraws, sample } from './sample.ts';

/** How fine a grid `discretize` lays over a space. */
export interface DiscretizeOptions {
  /** The number of values that stand for each continuous or generated issue. Default: 10. */
  readonly levels?: number;
  /** The most outcomes to keep. Finite issues are thinned too if need be, categorical ones last. Default: no limit. */
  readonly maxOutcomes?: number;
}

/**
 * A finite space of evenly spread outcomes of the given one, the same on every call. An issue that keeps two or more
 * values keeps both its ends. A space that is already small enough is returned as it is.
 */
export function discretize<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: DiscretizeOptions = {},
): OutcomeSpace<O> {
  checkStrayOptions('discretize', arguments, 2);
  checkSpace('discretize', space);
  checkOptions('discretize', options, ['levels', 'maxOutcomes']);
  const { levels = 10, maxOutcomes = Infinity } = options;
  checkNumber('discretize: levels', levels, { integer: true, min: 1, max: limits.returnedOutcomes });
  checkNumber('discretize: maxOutcomes', maxOutcomes, { integer: true, min: 1, infinite: true });

  if (isCountable(space) && space.cardinality <= maxOutcomes) return space;
  if (space instanceof CartesianSpace) return discretizeIssues(space.issues, levels, maxOutcomes);
  if (space instanceof ConstrainedSpace && !isCountable(space)) {
    const grid = space.rebase(discretize(space.base, options));
    if (!isCountable(grid) || grid.cardinality > 0) return grid;
    // A tight constraint can slip between the points of a grid.
    return new ListedSpace(
      space,
      sample(space, Math.min(levels, maxOutcomes), { replacement: false, allowFewer: true }),
    );
  }
  const kept = spread(Number(space.cardinality), maxOutcomes).map((index) => space.outcomeAt(index));
  return new ListedSpace(space, kept);
}

function discretizeIssues<O extends Outcome>(
  issues: readonly NamedIssue[],
  levels: number,
  maxOutcomes: number,
): OutcomeSpace<O> {
  const sizes = issues.map((issue) => (isFiniteIssue(issue) ? issue.size : levels));
  const isLabel = issues.map((issue) => issue.kind === 'categorical');
  // Dropping a label drops an option altogether, so labels stay whole while the other issues can keep their ends.
  const leanest = sizes.reduce((product, size, at) => product * (isLabel[at] ? size : Math.min(size, 2)), 1);
  const counts = shareOut(sizes, maxOutcomes, leanest <= maxOutcomes ? isLabel : []);
  return new CartesianSpace(issues.map((issue, at) => [issue.name, thin(issue, counts[at]!)]));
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
function spread(size: number, count: number): number[] {
  return shares(count).map((share) => Math.round(share * (size - 1)));
}
