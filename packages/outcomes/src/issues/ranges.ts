// A stepped issue is `ordered` and has `values`, so that code which knows only lists is right about it. Code that must
// not list a long range tells the two apart with these.
import type { ContinuousIssue } from './continuous.ts';
import type { IntegerIssue } from './integer.ts';
import type { Issue } from './issue.ts';
import type { ListIssue } from './list.ts';
import type { SteppedIssue } from './stepped.ts';

/** Whether the issue's values were given one by one. */
export function isList<I extends Issue>(issue: I): issue is I & ListIssue & { readonly step?: undefined } {
  return 'values' in issue && issue.step === undefined;
}

export function isStepped<I extends Issue>(issue: I): issue is I & SteppedIssue {
  return issue.step !== undefined;
}

/** Whether the issue is integer or stepped. */
export function isFiniteRange<I extends Issue>(issue: I): issue is I & (IntegerIssue | SteppedIssue) {
  return issue.kind === 'integer' || isStepped(issue);
}

/** Whether the issue is integer, stepped or continuous. */
export function isRange<I extends Issue>(issue: I): issue is I & (IntegerIssue | SteppedIssue | ContinuousIssue) {
  return issue.kind === 'continuous' || isFiniteRange(issue);
}

/** The positions of the first and the last value from `low` to `high`; the first is the greater if there is none. */
export function positionsIn(issue: IntegerIssue | SteppedIssue, low: number, high: number): [number, number] {
  const first = low > issue.max ? issue.size : issue.indexOf(roundUp(issue, Math.max(low, issue.min)));
  const last = high < issue.min ? -1 : issue.indexOf(roundDown(issue, Math.min(high, issue.max)));
  return [first, last];
}

/** The greatest value of a range that is not above a number within its bounds. So `Math.floor`, for integers. */
export function roundDown(issue: Issue, number: number): number {
  if (isStepped(issue)) return issue.at(issue.positionBelow(number)) as number;
  return issue.kind === 'integer' ? Math.floor(number) : number;
}

/** As `roundDown`, upward. */
export function roundUp(issue: Issue, number: number): number {
  if (!isStepped(issue)) return issue.kind === 'integer' ? Math.ceil(number) : number;
  const position = issue.positionBelow(number);
  const { at, max }: SteppedIssue = issue;
  return at(at(position)! < number ? position + 1 : position) ?? max;
}

/** As `roundDown`, to the nearest value. */
export function roundNearest(issue: Issue, number: number): number {
  if (!isStepped(issue)) return issue.kind === 'integer' ? Math.round(number) : number;
  const [below, above] = [roundDown(issue, number), roundUp(issue, number)];
  return number - below < above - number ? below : above;
}

/** Each number, or the values on either side of it where the range is finite. */
export function valuesAround(issue: Issue, numbers: readonly number[]): number[] {
  if (!isFiniteRange(issue)) return [...numbers];
  return numbers.flatMap((number) => [roundDown(issue, number), roundUp(issue, number)]);
}
