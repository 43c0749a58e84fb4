import type { Outcome, Value } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { Issue } from './issues/issue.ts';
import { byIssue, checkSpace, type OutcomeSpace } from './outcome-space.ts';

/** How `outcomeDistance` adds up the differences between issues. */
export interface DistanceOptions<O extends Outcome> {
  /** 1 adds the issues' differences, 2 is Euclidean, and `Infinity` takes the largest. Default: 2. */
  readonly power?: number;
  /** How much each issue counts. Default: 1 each. */
  readonly weights?: { readonly [Name in keyof O]?: number };
}

/**
 * Returns the weighted Minkowski distance on a space: `(Σ weight · difference^power)^(1/power)`.
 * A numeric issue differs by a share of its range, ordered labels by a share of the list, and any other by 0 or 1.
 */
export function outcomeDistance<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: DistanceOptions<NoInfer<O>> = {},
): (a: O, b: O) => number {
  checkStrayOptions('outcomeDistance', arguments, 2);
  checkSpace('outcomeDistance', space);
  checkOptions('outcomeDistance', options, ['power', 'weights']);
  const power = checkNumber('outcomeDistance: power', options.power ?? 2, { above: 0, infinite: true });
  const weights = byIssue('outcomeDistance: weights', space, options.weights ?? {}, 1);
  const all = space.issues.map((issue, at) => ({
    name: issue.name,
    weight: checkNumber(`outcomeDistance: the weight of issue ${show(issue.name)}`, weights[at], { min: 0 }),
    difference: differenceOn(issue),
  }));
  const parts = all.filter(({ weight }) => weight > 0);

  return (a, b) => {
    const [first, second] = [space.validate(a), space.validate(b)];
    const apart = parts.map(({ name, difference }) => difference(first[name]!, second[name]!));
    if (power === Infinity) return parts.reduce((most, { weight }, at) => Math.max(most, weight * apart[at]!), 0);
    // Measured in the largest difference, so that a high power cannot round them all to 0.
    const unit = apart.reduce((most, difference) => Math.max(most, difference), 0);
    if (unit === 0) return 0;
    return unit * parts.reduce((sum, { weight }, at) => sum + weight * (apart[at]! / unit) ** power, 0) ** (1 / power);
  };
}

function differenceOn(issue: Issue): (a: Value, b: Value) => number {
  const { min, max } = issue;
  if (min !== undefined && max !== undefined && min < max) {
    return (a, b) => Math.abs((a as number) - (b as number)) / (max - min);
  }
  if (issue.kind === 'ordered' && issue.size > 1) {
    return (a, b) => Math.abs(issue.indexOf(a) - issue.indexOf(b)) / (issue.size - 1);
  }
  return (a, b) => (a === b ? 0 : 1);
}
