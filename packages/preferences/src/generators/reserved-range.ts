import { CounterofferError, createRng, type Seed } from '@counteroffer/core';
import { checkNumber, invalidOption } from '@counteroffer/core/internal';

/**
 * Reserved values drawn evenly from a range. They have a stream of their own, so that asking for them changes no
 * utility. `fixed` is the option that would set them outright.
 */
export function drawReservedValues(owner: string, range: unknown, fixed: unknown, seed: Seed, count: number): number[] {
  if (fixed !== undefined) {
    throw new CounterofferError('invalid-option', `${owner} takes a reserved value or a reservedRange, not both.`);
  }
  if (!Array.isArray(range) || range.length !== 2) throw invalidOption(`${owner}: reservedRange`, '[low, high]', range);
  const low = checkNumber(`${owner}: the low end of reservedRange`, range[0]);
  const high = checkNumber(`${owner}: the high end of reservedRange`, range[1], { min: low });
  const rng = createRng(seed).stream('reservedValue');
  return Array.from({ length: count }, () => rng.uniform(low, high));
}
