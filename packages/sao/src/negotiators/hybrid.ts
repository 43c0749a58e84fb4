import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { acceptNext } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { offerAbove } from '../components/offering.ts';
import { HYBRID_OPTIONS, type HybridOptions, mixedTarget } from '../components/targets/hybrid.ts';
import { ignoringElapsed } from '../mechanism/seat-hooks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { type NameOption, nameOf } from './name.ts';

/**
 * Replies to its partner's moves at first, and goes more and more by time. It offers the worst outcome that meets
 * `hybridTarget`, and accepts whatever is as good.
 */
export function hybrid(options: HybridOptions & NameOption = {}): Strategy {
  checkStrayOptions('hybrid', arguments, 1);
  checkOptions('hybrid', options, [...HYBRID_OPTIONS, 'name']);
  return ignoringElapsed(
    composeStrategy(nameOf('hybrid', options), {
      offering: offerAbove(mixedTarget('hybrid', options)),
      acceptance: acceptNext(),
    }),
  );
}
