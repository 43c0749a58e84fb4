import { createRng, type Value } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import { isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace, isList, isRange } from '@counteroffer/outcomes/internal';
import { linesWithin, literal } from './quote.ts';

/** How many values of a list are shown, tried in this order until all issues fit. */
const DETAILS = [200, 50, 20, 10, 5, 2];
const MOST_OF_A_RANGE = 11;
const MOST_DRAWN = 3;

/** What a value is worth, as text, if that can be said. */
export type Scorer = (issue: NamedIssue, value: Value) => string | undefined;

/** A line for each issue, in at most `room` characters: with fewer values if need be, and at last with fewer issues. */
export function describeIssues(space: OutcomeSpace, room: number, score?: Scorer): string {
  const head = ['The issues:'];
  if (!(space instanceof CartesianSpace)) head.unshift('Only some combinations of values are allowed.');
  function* linesAt(detail: number) {
    yield* head;
    for (const issue of space.issues) yield describeIssue(issue, detail, score);
  }
  const all = head.length + space.issues.length;
  for (const detail of DETAILS) {
    const lines = linesWithin(linesAt(detail), room);
    if (lines.length === all) return lines.join('\n');
  }
  const rest = (count: number) => `- and ${showCount(count)} more, for which there is no room here`;
  const lines = linesWithin(linesAt(DETAILS.at(-1)!), room - rest(all).length);
  return [...lines, rest(Math.min(all - lines.length, space.issues.length))].join('\n');
}

function describeIssue(issue: NamedIssue, detail: number, score: Scorer | undefined): string {
  const start = `- ${literal(issue.name)}: ${domainOf(issue, detail)}`;
  if (isRange(issue) && score === undefined) return start;
  const values = someValues(issue, detail).map((value) => {
    const worth = score?.(issue, value);
    return worth === undefined ? literal(value) : `${literal(value)} (${worth})`;
  });
  return `${start}${isList(issue) && issue.size <= detail ? '' : ', such as'} ${values.join(', ')}`;
}

function domainOf(issue: NamedIssue, detail: number): string {
  const { kind, min, max, step, size } = issue;
  if (isList(issue)) return size <= detail ? 'one of' : `one of ${showCount(size)} values`;
  if (min === undefined && max === undefined) return 'a value';
  const bounds = `${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` to ${max}`}`;
  return `${kind === 'integer' ? 'an integer' : 'a number'}${bounds}${step === undefined ? '' : ` in steps of ${step}`}`;
}

/** Evenly spread, with both ends. */
function someValues(issue: NamedIssue, detail: number): Value[] {
  if (issue.kind === 'generated') {
    const rng = createRng(0);
    return [...new Set(Array.from({ length: Math.min(detail, MOST_DRAWN) }, () => issue.random(rng)))];
  }
  const count = Math.min(issue.size, detail, isList(issue) ? Infinity : MOST_OF_A_RANGE);
  const shares = Array.from({ length: count }, (_, at) => at / Math.max(1, count - 1));
  if (isFiniteIssue(issue)) return shares.map((share) => issue.at(Math.round(share * (issue.size - 1)))!);
  const { min, max } = issue;
  return shares.map((share) => Math.min(max, Math.max(min, Number((min + share * (max - min)).toPrecision(12)))));
}
