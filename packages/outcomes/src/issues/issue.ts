import type { Value } from '@counteroffer/core';
import { checkStrayOptions, show, showList } from '@counteroffer/core/internal';
import type { ContinuousIssue } from './continuous.ts';
import type { GeneratedIssue } from './generated.ts';
import type { IntegerIssue } from './integer.ts';
import type { IssueBase } from './issue-base.ts';
import type { ListIssue } from './list.ts';

/** One thing to agree on, and the values that it can take. Its `kind` tells which sort it is. */
export type Issue = ListIssue | IntegerIssue | ContinuousIssue | GeneratedIssue;

/** An issue whose values can be counted. */
export type FiniteIssue = ListIssue | IntegerIssue;

/** An issue as a space holds it. */
export type NamedIssue = Issue & { readonly name: string };

export type ValueOf<I> = I extends IssueBase<infer V extends Value> ? V : never;

/** Whether the issue is categorical, ordered, stepped or integer. */
export function isFiniteIssue<I extends Issue>(issue: I): issue is I & FiniteIssue {
  checkStrayOptions('isFiniteIssue', arguments, 1);
  return issue.size < Infinity;
}

/** What the issue allows, to follow 'must be' in a message. */
export function describeIssue(issue: Issue): string {
  if (issue.step !== undefined) return `a number from ${issue.min} to ${issue.max} in steps of ${issue.step}`;
  switch (issue.kind) {
    case 'integer':
      return `an integer from ${issue.min} to ${issue.max}`;
    case 'continuous':
      return `a number from ${issue.min} to ${issue.max}`;
    case 'generated':
      return 'a value that its generator could give';
    default:
      return issue.size === 1 ? show(issue.values[0]) : `one of ${showList(issue.values)}`;
  }
}

/** A frozen copy of the issue, with a name. */
export function named(issue: Issue, name: string): NamedIssue {
  const copy = { ...issue, name };
  // A stepped issue inherits its `values`.
  return Object.freeze(issue.step === undefined ? copy : Object.setPrototypeOf(copy, Object.getPrototypeOf(issue)));
}

export function sameIssue(a: NamedIssue, b: NamedIssue): boolean {
  if (a.name !== b.name || a.kind !== b.kind || a.size !== b.size || a.min !== b.min || a.max !== b.max) return false;
  if (a.kind === 'generated') return a.contains === b.contains;
  if (a.step !== undefined || b.step !== undefined) return a.step === b.step;
  return !('values' in a && 'values' in b) || a.values.every((value, position) => value === b.values[position]);
}
