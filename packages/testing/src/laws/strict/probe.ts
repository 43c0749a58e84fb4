import { createRng } from '@counteroffer/core';
import { invert } from '@counteroffer/preferences';
import type { Procedure } from '../../play/drive.ts';
import type { Trace } from '../../play/trace.ts';
import { jittered } from '../../scenarios/rescore.ts';
import type { Sketch } from '../../scenarios/sketch.ts';
import type { Breach } from '../breach.ts';
import type { Player } from '../player.ts';

/**
 * A plain scenario, long enough to show how the strategy concedes, and how it played there. The laws that take one
 * judge habits: what they see counts only if it shows again in each of many scenarios nearby.
 */
export interface Probe {
  readonly sketch: Sketch;
  readonly trace: Trace;
  readonly player: Player;
  /** In how many scenarios nearby. */
  readonly confirmations: number;
}

export type ProbeLaw = (probe: Probe) => Procedure<Breach | undefined>;

/** Whether there is room to concede. */
export function hasRoom({ ufun }: Trace): boolean {
  const [min, max] = [invert(ufun).min(), invert(ufun).max()];
  return min < max && ufun.reservedValue < max - (max - min) / 4;
}

/** Whether it holds with other seeds and slightly other utilities, which no tie, rounding or luck survives. */
export function* isHabit(
  { sketch, confirmations }: Probe,
  holds: (nearby: Sketch) => Procedure<boolean>,
): Procedure<boolean> {
  const rng = createRng(sketch.seed).stream('nearby');
  for (let count = 1; count <= confirmations; count++) {
    const ufun = sketch.ufun && jittered(sketch.ufun, rng);
    if (!(yield* holds({ ...sketch, ufun, seed: sketch.seed + count }))) return false;
  }
  return true;
}
