import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import { isRecord, show } from '@counteroffer/core/internal';
import { isFiniteIssue, type NamedIssue } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import { held, type ValueDefinition } from '../definition.ts';
import { finiteUtility } from '../valuation.ts';
import { type AnyShape, shapeOf } from './shapes.ts';

/** Issues with more values than this are scored on demand. */
export const MOST_TABULATED = 2 ** 16;

/** The scorers that were given as tables, whatever their size. */
const tabled = new WeakSet<object>();

/** A score for each value of a finite issue. */
export type ValueTable<V extends Value> =
  { readonly [Key in V extends boolean ? `${V}` : V]: number } | ReadonlyMap<V, number>;

/** How one issue's values are scored: by a function or a table. */
export type ValueFunction<V extends Value> = ((value: V) => number) | ValueTable<V>;

/** A value function for each issue. For a space whose issues are not known to the compiler, any function will do. */
export type ValueFunctions<O extends Outcome> = {
  readonly [Name in keyof O]: string extends Name
    ? ValueFunction<O[Name]> | ((value: never) => number)
    : ValueFunction<O[Name]>;
};

/** Checks a value function against its issue, and returns a function that gives only finite scores. */
export function scorer(issue: NamedIssue, given: unknown): (value: Value) => number {
  const source = `The value function of issue ${show(issue.name)}`;
  if (needsNumbers(shapeOf(given)) && isList(issue) && issue.values.some((value) => typeof value !== 'number')) {
    throw new CounterofferError('invalid-ufun', `${source} is a formula, but its values are not numbers. Use a table.`);
  }
  if (typeof given === 'function') return (value) => finiteUtility(given(value), source, value);
  const scores = readTable(issue, given, source);
  const score = (value: Value) => scores.get(value)!;
  tabled.add(score);
  return score;
}

export function defineValue(issue: NamedIssue, score: (value: Value) => number, shape?: AnyShape): ValueDefinition {
  if (shape) return 'turns' in shape ? { ...held(score), curve: shape } : shape;
  if (!(isList(issue) || issue.size <= MOST_TABULATED || tabled.has(score))) return held(score);
  return { kind: 'table', entries: Array.from(issue as Iterable<Value>, (value) => [value, score(value)]) };
}

function needsNumbers(shape: AnyShape | undefined): boolean {
  return shape !== undefined && !(shape.kind === 'affine' && shape.slope === 0);
}

function readTable(issue: NamedIssue, given: unknown, source: string): Map<Value, number> {
  const refuse = (problem: string) => new CounterofferError('invalid-ufun', `${source} ${problem}.`);
  if (!isRecord(given)) throw refuse(`must be a function or a table keyed by value, but is ${show(given)}`);
  if (!isFiniteIssue(issue)) throw refuse(`must be a function, because the issue is ${issue.kind}`);

  const unused = tableEntries(given);
  const scores = new Map<Value, number>();
  for (const value of issue as Iterable<Value>) {
    if (!unused.has(String(value))) throw refuse(`has no entry for ${show(value)}`);
    scores.set(value, finiteUtility(unused.get(String(value)), source, value));
    unused.delete(String(value));
  }
  const [stray] = unused.keys();
  if (stray !== undefined) throw refuse(`has an entry for ${show(stray)}, which is not one of the issue's values`);
  return scores;
}

/** A record or `Map`, keyed by the text of each key. */
export function tableEntries(table: object): Map<string, unknown> {
  const entries = table instanceof Map ? [...table] : Object.entries(table);
  return new Map(entries.map(([key, score]) => [String(key), score]));
}
