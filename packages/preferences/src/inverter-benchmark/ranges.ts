import { createRng, type Seed } from '@counteroffer/core';
import type { Ufun } from '../ufun.ts';
import type { PLACEMENTS, Range } from './options.ts';

export type Placement = (typeof PLACEMENTS)[number];

export interface PlacedRange {
  readonly range: Range;
  /** The utility of the outcome around which it was placed. */
  readonly known?: number;
}

interface Placing {
  readonly placement: Placement;
  readonly width: number;
  readonly seed: Seed;
}

/** Endless ranges of one width between the extremes. */
export function* placeRanges(
  ufun: Ufun,
  [min, max]: Range,
  { placement, width, seed }: Placing,
): Iterator<PlacedRange, never> {
  const rng = createRng(seed).stream('ranges');
  const span = max - min;
  for (;;) {
    if (placement === 'even') {
      const low = min + span * rng.uniform(0, 1 - width);
      yield { range: Object.freeze([low, low + span * width] as const) };
    } else {
      const known = ufun.evaluate(ufun.allowed.random(rng));
      const low = Math.max(min, Math.min(known - span * width * rng.next(), max - span * width));
      // Rounding, or extremes that are only the best known ones, must not leave the outcome out.
      yield { range: Object.freeze([Math.min(low, known), Math.max(low + span * width, known)] as const), known };
    }
  }
}
