import { CounterofferError, type Rng, type Value } from '@counteroffer/core';
import { checkRng, checkStrayOptions, show } from '@counteroffer/core/internal';
import { type FiniteIssueBase, isValue } from './issue-base.ts';

/** An issue whose values are given one by one. */
export interface ListIssue<V extends Value = Value> extends FiniteIssueBase<V> {
  readonly kind: 'categorical' | 'ordered';
  readonly values: readonly V[];
}

/** An issue with unordered values: any two that differ are equally far apart. */
export function categorical<const V extends Value>(values: readonly V[]): ListIssue<V> {
  checkStrayOptions('categorical', arguments, 1);
  return listIssue('categorical', values);
}

/** An issue whose values run from low to high, such as `['S', 'M', 'L']` or `[1, 3, 12]`. */
export function ordered<const V extends Value>(values: readonly V[]): ListIssue<V> {
  checkStrayOptions('ordered', arguments, 1);
  return listIssue('ordered', values);
}

function listIssue<V extends Value>(kind: ListIssue['kind'], given: readonly V[]): ListIssue<V> {
  checkValues(kind, given);
  const values = [...given];
  const positions = new Map<unknown, number>();
  for (const [position, value] of values.entries()) positions.set(value, position);
  return Object.freeze({
    kind,
    // A copy, because reading a frozen array is slower.
    values: Object.freeze([...values]),
    size: values.length,
    ...(kind === 'ordered' && numericRange(values)),
    contains: (value: unknown): value is V => positions.has(value),
    at: (position: number) => values[position],
    indexOf: (value: unknown) => positions.get(value) ?? -1,
    random: (rng: Rng) => checkRng('random: rng', rng).pick(values),
    [Symbol.iterator]: () => values.values(),
  });
}

function numericRange(values: readonly Value[]): { min: number; max: number } | undefined {
  if (!values.every((value) => typeof value === 'number')) return undefined;
  return { min: values.reduce((a, b) => Math.min(a, b)), max: values.reduce((a, b) => Math.max(a, b)) };
}

function checkValues(kind: string, values: readonly Value[]): void {
  const refuse = (problem: string) => new CounterofferError('invalid-space', `${kind}: ${problem}.`);
  if (!Array.isArray(values) || values.length === 0) {
    throw refuse(`the values must be an array that is not empty, but are ${show(values)}`);
  }
  // Tables are keyed by text, where 1 and '1' would collide.
  const texts = new Set<string>();
  for (const value of values) {
    if (!isValue(value)) throw refuse(`${show(value)} is not a string, a finite number or a boolean`);
    if (texts.has(String(value))) throw refuse(`the value ${show(value)} appears twice`);
    texts.add(String(value));
  }
}
