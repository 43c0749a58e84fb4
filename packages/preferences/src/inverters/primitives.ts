import type { Outcome } from '@counteroffer/core';
import type { Valuation } from '../valuation.ts';
import type { Chance } from './range-hash.ts';

/** Draws in a row that may bring nothing new before the rest are sought by walking. */
const MOST_REPEATS = 20;

export type Direction = 'down' | 'up';

/** The searches that all queries are built on. They take raw utilities, and allow for no rounding. */
export interface Primitives<O> {
  lowest(low: number, high: number): O | null;
  highest(low: number, high: number): O | null;
  any(low: number, high: number, chance: Chance): O | null;
  walk(low: number, high: number, direction: Direction): Iterable<O>;
}

/** Up to `count` different outcomes: drawn while draws bring new ones, and then taken from the rest in order. */
export function drawDifferent<O extends Outcome>(
  { space }: Valuation<O>,
  count: number,
  draw: () => O | null,
  rest: () => Iterable<O>,
): O[] {
  const found = new Map<number | string, O>();
  for (let repeats = 0; found.size < count && repeats < MOST_REPEATS; ) {
    const outcome = draw();
    if (outcome === null) break;
    const key = space.key(outcome);
    repeats = found.has(key) ? repeats + 1 : 0;
    found.set(key, outcome);
  }
  if (found.size < count) {
    for (const outcome of rest()) if (found.set(space.key(outcome), outcome).size === count) break;
  }
  return [...found.values()];
}
