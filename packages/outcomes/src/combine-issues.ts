import { CounterofferError, limits, type Outcome } from '@counteroffer/core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  checkStrayOptions,
  invalidOption,
  show,
} from '@counteroffer/core/internal';
import { CartesianSpace } from './cartesian-space.ts';
import { integer } from './issues/integer.ts';
import type { Issue } from './issues/issue.ts';
import { categorical } from './issues/list.ts';
import { checkSpace, type OutcomeSpace } from './outcome-space.ts';

/** How `combineIssues` names the one issue and its values. */
export interface CombineIssuesOptions {
  /** The new issue's name. Default: the issues' names, joined by '-'. */
  readonly name?: string;
  /** Whether a value is the outcome's own values as one text, or its index. Default: 'labels'. */
  readonly values?: 'labels' | 'indices';
  /** What joins the values in a label. Default: '+'. */
  readonly separator?: string;
}

/** A space of one issue, with the way to it from the original space and back. */
export interface CombinedIssues<O extends Outcome> {
  /** A space of one issue, with a value for each original outcome. */
  readonly space: OutcomeSpace;
  /** The one-issue outcome that stands for an original one. */
  combine(outcome: O): Outcome;
  /** The original outcome that a one-issue outcome stands for. */
  split(outcome: Outcome): O;
}

/** Folds a finite space into a single issue, for protocols and tools that know only one. */
export function combineIssues<O extends Outcome>(
  original: OutcomeSpace<O>,
  options: CombineIssuesOptions = {},
): CombinedIssues<O> {
  checkStrayOptions('combineIssues', arguments, 2);
  checkSpace('combineIssues', original);
  checkOptions('combineIssues', options, ['name', 'values', 'separator']);
  const { name = original.issues.map((issue) => issue.name).join('-'), values = 'labels', separator = '+' } = options;
  if (typeof name !== 'string') throw invalidOption('combineIssues: name', 'a string', name);
  if (typeof separator !== 'string') throw invalidOption('combineIssues: separator', 'a string', separator);
  const asLabels = checkChoice('combineIssues: values', values, ['labels', 'indices']) === 'labels';
  const limit = asLabels ? limits.returnedOutcomes : Number.MAX_SAFE_INTEGER;
  const count = checkSize('Combining the issues', original.cardinality, limit, 'Use discretize(space) first.');
  if (count === 0) throw new CounterofferError('too-few-outcomes', 'combineIssues: no outcome meets the constraints.');
  const space = new CartesianSpace([[name, asLabels ? labelled(original, separator) : integer(0, count - 1)]]);
  return {
    space,
    combine: (outcome) => space.at(original.indexOf(outcome)),
    split: (outcome) => original.at(space.indexOf(outcome)),
  };
}

function labelled(space: OutcomeSpace, separator: string): Issue {
  const labels = new Set<string>();
  for (const outcome of space) {
    const label = space.issues.map(({ name }) => outcome[name]).join(separator);
    if (labels.has(label)) {
      throw new CounterofferError(
        'invalid-option',
        `combineIssues: two outcomes would both be labelled ${show(label)}. Choose another separator.`,
      );
    }
    labels.add(label);
  }
  return categorical([...labels]);
}
