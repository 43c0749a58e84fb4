import { checkStrayOptions } from '@counteroffer/core/internal';
import { acceptNext } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { offerAbove } from '../components/offering.ts';
import { type HybridOptions, mixedTarget } from '../components/targets/hybrid.ts';
import type { Strategy } from '../mechanism/strategy.ts';

/**
 * Replies to its partner's moves at first, and goes more and more by time. It offers the worst outcome that meets
 * `hybridTarget`, and accepts whatever is as good.
 */
export function hybrid(options: HybridOptions = {}): Strategy {
  checkStrayOptions('hybrid', arguments, 1);
  return composeStrategy('hybrid', { offering: offerAbove(mixedTarget('hybrid', options)), acceptance: acceptNext() });
}
