import { createRng } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type { Universe } from './awkward.ts';
import { drawSketch } from './draw.ts';
import { type Sketch, type UfunSketch, ufunOf } from './sketch.ts';

/** By space and seed, so that the sessions of one scenario share an inverter. */
const drawn = new WeakMap<OutcomeSpace, Map<number, UfunSketch>>();

/**
 * The ufun that the partner shows under `showUfuns`. It depends on the space and on `partnerSeed` alone, so it stays
 * as it is when a law changes the strategy's own ufun or seed.
 */
export function partnerSketchOf({ partnerSeed = 0 }: Sketch, { excluded }: Universe, space: OutcomeSpace): UfunSketch {
  const bySeed = drawn.get(space) ?? new Map<number, UfunSketch>();
  drawn.set(space, bySeed);
  if (!bySeed.has(partnerSeed)) {
    // Neither is shown.
    const avoided = new Set(['discounts', 'highReservedValue', 'nothingRational'] as const);
    const { ufun } = drawSketch(createRng(partnerSeed).stream('partner'), { space, excluded, avoided, mostSteps: 1 });
    bySeed.set(partnerSeed, { ...ufun!, reservedValue: -Infinity });
  }
  return bySeed.get(partnerSeed)!;
}

export function partnerUfunOf(sketch: Sketch, universe: Universe, space: OutcomeSpace): Ufun {
  return ufunOf({ ufun: partnerSketchOf(sketch, universe, space) }, { space });
}
