import type { Rng } from '@counteroffer/core';
import type { NumberRule } from '@counteroffer/core/internal';
import { checkRange, type Range } from '../terms.ts';

/** A fixed value, or a range to draw from uniformly. */
export type Drawn = number | Range;

export function rangeOf(label: string, drawn: Drawn, rule: NumberRule): Range {
  return checkRange(label, Array.isArray(drawn) ? drawn : [drawn, drawn], rule);
}

export function drawInteger(rng: Rng, [min, max]: Range): number {
  return min + rng.int(max - min + 1);
}
