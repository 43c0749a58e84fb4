import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { acceptAbove } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { offerAbove } from '../components/offering.ts';
import { mirroringTarget, TIT_FOR_TAT_OPTIONS, type TitForTatOptions } from '../components/targets/tit-for-tat.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { nameOf } from './name.ts';
import { worstOrRandom } from './time-based.ts';

/** How `naiveTitForTat` answers a concession, and how it picks among the outcomes that fit. */
export interface NaiveTitForTatOptions extends TitForTatOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** Offers any outcome that meets the target, not the worst. Default: false. */
  readonly stochastic?: boolean;
}

/**
 * Concedes as much as its partner has. It is naive in measuring both by its own utility, as if the game were
 * zero-sum. A concession is a share of the way between its reserved value and its best utility.
 */
export function naiveTitForTat(options: NaiveTitForTatOptions = {}): Strategy {
  checkStrayOptions('naiveTitForTat', arguments, 1);
  checkOptions('naiveTitForTat', options, [...TIT_FOR_TAT_OPTIONS, 'stochastic', 'name']);
  const target = mirroringTarget('naiveTitForTat', options);
  return composeStrategy(nameOf('naiveTitForTat', options), {
    offering: offerAbove(target, worstOrRandom('naiveTitForTat', options.stochastic)),
    acceptance: acceptAbove(target),
  });
}
