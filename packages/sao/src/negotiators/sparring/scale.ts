import { ConcessionRange } from '../../components/concession-range.ts';
import type { PartContext } from '../../components/part.ts';

/** The undiscounted utilities that a partner's numbers are shares of. */
export interface UtilityScale {
  readonly top: number;
  readonly width: number;
}

/**
 * From the worst outcome to the best. Real agents' floors barely move with the reserved value, so that counts only
 * where it lies in the upper half: the scale then reaches as far below it as above.
 */
export function scaleOf(context: PartContext): UtilityScale {
  const { high, low, inverter } = new ConcessionRange(context);
  return { top: high, width: Math.min(high - inverter.min(), 2 * (high - low)) };
}
