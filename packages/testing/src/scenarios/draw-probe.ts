import type { Rng } from '@counteroffer/core';
import { invert } from '@counteroffer/preferences';
import { AWKWARD, type Awkward, type Universe } from './awkward.ts';
import { drawSketch } from './draw.ts';
import { type Sketch, ufunOf } from './sketch.ts';

/** Not round numbers, which a strategy might assume for want of a limit. */
const HOLDOUT_STEPS = [57, 163];
const BARGAINING_STEPS = 30;
const FEWEST_OUTCOMES = 12;
const WANTED: readonly string[] = ['noReservedValue', 'discounts'];
const AVOIDED = /* @__PURE__ */ new Set((Object.keys(AWKWARD) as Awkward[]).filter((name) => !WANTED.includes(name)));

/**
 * A scenario in which to watch how a strategy concedes: an additive ufun from 0 to 1, and either a long session against
 * a partner that repeats one offer, or a shorter one against a partner that moves.
 */
export function drawProbe(rng: Rng, { space, ufun, excluded }: Universe, isHoldout: boolean): Sketch {
  const steps = isHoldout ? rng.pick(HOLDOUT_STEPS) : BARGAINING_STEPS;
  const universe = { space, ufun, excluded, avoided: AVOIDED, leastSteps: steps, mostSteps: steps };
  let sketch = drawSketch(rng, universe);
  while (!space && !ufun && ufunOf(sketch, universe).space.cardinality < FEWEST_OUTCOMES)
    sketch = drawSketch(rng, universe);
  const own = ufunOf(sketch, universe);
  if (isHoldout) return { ...sketch, script: [rng.int(3) ? invert(own).worst() : own.space.random(rng)] };
  if (rng.int(2)) return sketch;
  // It concedes steadily, but only a part of the way, so that the session lasts.
  const offers = Array.from({ length: steps * (1 + rng.int(3)) }, () => own.space.random(rng));
  return { ...sketch, script: offers.sort((a, b) => own.compare(a, b)).slice(0, steps) };
}
