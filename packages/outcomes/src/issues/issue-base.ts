import type { Rng, Value } from '@counteroffer/core';

export interface IssueBase<V extends Value> {
  /** The number of values; `Infinity` where they cannot be counted. */
  readonly size: number;
  /** The least value, where values are numbers with a meaningful range. */
  readonly min?: number;
  /** The greatest value, where values are numbers with a meaningful range. */
  readonly max?: number;
  /** The gap between neighbouring values, if `stepped` made the issue. */
  readonly step?: number;
  contains(value: unknown): value is V;
  /** A value drawn at random. */
  random(rng: Rng): V;
}

export interface FiniteIssueBase<V extends Value> extends IssueBase<V>, Iterable<V> {
  /** The value at a position from 0 to `size - 1`, or `undefined`. */
  at(position: number): V | undefined;
  /** The position of a value, or -1. */
  indexOf(value: unknown): number;
}

export function isValue(value: unknown): value is Value {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
