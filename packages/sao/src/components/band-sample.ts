import type { Outcome, Rng } from '@counteroffer/core';
import type { Inverter } from '@counteroffer/preferences';

/** From each of `nBands` equal bands of utility, lowest first, as many outcomes as there are bands. */
export function sampleBands(inverter: Inverter, nBands: number, rng: Rng): Outcome[] {
  const width = (inverter.max() - inverter.min()) / nBands;
  return Array.from({ length: nBands }, (_, band) => inverter.min() + band * width).flatMap((low) =>
    inverter.several(low, low + width, nBands, rng),
  );
}
