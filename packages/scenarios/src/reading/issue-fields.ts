import type { Value } from '@counteroffer/core';
import { counted, show, showList } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { entryFor, spellingsOf } from '@counteroffer/files';
import {
  continuous,
  type Issue,
  isFiniteIssue,
  type NamedIssue,
  type OutcomeSpace,
  ordered,
} from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';

// What the readers of JSON and YAML have in common.

type Issues = Pick<OutcomeSpace, 'issues'>;

/** An interval, which in other programs may be a single point. */
export function interval(min: number, max: number): Issue {
  return min === max ? ordered([min]) : continuous(min, max);
}

/** A list of values, in which other programs allow one to stand twice. */
export function distinctValues(list: Field): Value[] {
  return [...new Set(list.items().map((item) => item.value()))];
}

/** A map's entry for each issue, in issue order. `what` names an entry in messages. */
export function perIssue(map: Field, space: Issues, what: string): Field[] {
  const entries = space.issues.map(({ name }) => {
    const entry = entryFor(map.fields(), name);
    if (entry) return entry;
    const hint = strayHint(
      map,
      space.issues.map((issue) => issue.name),
      'an issue',
    );
    throw map.error(`has no ${what} for issue ${show(name)}.${hint}`);
  });
  checkIssueKeys(map, space);
  return entries;
}

/** Where an entry is missing, a key that stands for nothing is most likely its misspelling. */
function strayHint(map: Field, names: readonly Value[], what: string): string {
  const known = new Set(names.map(String).flatMap(spellingsOf));
  const stray = [...map.fields().keys()].find((key) => !known.has(key));
  return stray === undefined ? '' : ` It has ${show(stray)}, which is not ${what}.`;
}

export function checkIssueKeys(map: Field, space: Issues): void {
  const names = space.issues.map(({ name }) => name);
  const known = new Set(names.flatMap(spellingsOf));
  for (const [name, field] of map.fields()) {
    if (!known.has(name)) throw field.error(`is not an issue. The issues are ${showList(names)}.`);
  }
}

/** A list of numbers, which must be as long as `count` if that is given. */
export function numbersOf(list: Field, count?: number): number[] {
  const items = list.items();
  if (items.length === (count ?? items.length)) return items.map((item) => item.number());
  throw list.error(`must have ${counted(count!, 'number')}, but has ${items.length}.`);
}

/** Items in issue order as a record by issue name. */
export function byName<T>(space: Issues, items: readonly T[]): Record<string, T> {
  return Object.fromEntries(space.issues.map(({ name }, at) => [name, items[at]!]));
}

/** The score of each of an issue's values. Entries for other values do no harm. */
export function readTable(table: Field, issue: NamedIssue): Map<Value, number> {
  if (!isFiniteIssue(issue)) throw table.error(`is a table, but issue ${show(issue.name)} is ${issue.kind}.`);
  const scores = new Map<Value, number>();
  for (const value of issue as Iterable<Value>) {
    const entry = entryFor(table.fields(), String(value));
    if (!entry) {
      const hint = isList(issue) ? strayHint(table, issue.values, 'a value') : '';
      throw table.error(`has no entry for value ${show(value)} of issue ${show(issue.name)}.${hint}`);
    }
    scores.set(value, entry.number());
  }
  return scores;
}

export function isNumeric(issue: Issue): boolean {
  return isList(issue) ? issue.values.every((value) => typeof value === 'number') : issue.min !== undefined;
}

/** JavaScript would take the text '10' for a number, and 'red' for NaN. */
export function checkNumeric(formula: Field, issue: NamedIssue): void {
  if (isNumeric(issue)) return;
  throw formula.error(`is a formula, but issue ${show(issue.name)} has values that are not numbers. Use a table.`);
}

/** An issue that the spaces do not share, whatever the order of issues and values. */
export function differingIssue(a: OutcomeSpace, b: OutcomeSpace): NamedIssue | undefined {
  const lackedBy = (space: OutcomeSpace) => {
    const twins = new Map(space.issues.map((issue) => [issue.name, issue]));
    return (issue: NamedIssue) => {
      const twin = twins.get(issue.name);
      const values: readonly (Value | undefined)[] = isList(issue) ? issue.values : [issue.min, issue.max];
      return twin?.size !== issue.size || !values.every((value) => twin.contains(value));
    };
  };
  return a.issues.find(lackedBy(b)) ?? b.issues.find(lackedBy(a));
}
