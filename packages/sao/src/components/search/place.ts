import type { Value } from '@counteroffer/core';
import type { Issue } from '@counteroffer/outcomes';
import { roundNearest } from '@counteroffer/outcomes/internal';

/** Where values lie along an issue, from 0 to 1; `undefined` if they have no order. */
export function placeOn(issue: Issue): ((value: Value) => number) | undefined {
  const { min, max } = issue;
  if (min !== undefined && max !== undefined && min < max) return (value) => ((value as number) - min) / (max - min);
  if (issue.kind === 'ordered' && issue.size > 1) return (value) => issue.indexOf(value) / (issue.size - 1);
  return undefined;
}

/** The value nearest to a place along an issue that has bounds. */
export function numberAt(issue: Issue, place: number): number {
  const number = Math.min(issue.max!, issue.min! + (issue.max! - issue.min!) * place);
  return roundNearest(issue, number);
}
