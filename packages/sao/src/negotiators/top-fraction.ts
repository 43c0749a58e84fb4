import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { acceptAbove } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { offerAbove } from '../components/offering.ts';
import type { Target } from '../components/part.ts';
import { pickInTurn, pickRandom } from '../components/selectors/by-utility.ts';
import { topFractionTarget } from '../components/targets/top-fraction.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { nameOf } from './name.ts';

/** Which outcomes `topFraction` counts as good enough, and how it picks among them. */
export interface TopFractionOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** The share of all outcomes, from the best down, that it will agree to. Default: 0.05. */
  readonly fraction?: number;
  /** Leaves out those of them that are worth less than this, undiscounted; never the best. Default: none. */
  readonly minUtility?: number;
  /** Offers them at random, not in turn from the best. Default: false. */
  readonly stochastic?: boolean;
}

/** Offers and accepts only its best outcomes, and those that tie with the last of them. */
export function topFraction(options: TopFractionOptions = {}): Strategy {
  checkStrayOptions('topFraction', arguments, 1);
  checkOptions('topFraction', options, ['fraction', 'minUtility', 'stochastic', 'name']);
  const top = topFractionTarget(checkNumber('topFraction: fraction', options.fraction ?? 0.05, PROBABILITY));
  const minUtility = checkNumber('topFraction: minUtility', options.minUtility ?? -Infinity, { infinite: true });
  const stochastic = checkBoolean('topFraction: stochastic', options.stochastic ?? false);
  const target: Target = {
    create({ ufun, use }) {
      const byRank = use(top);
      const least = Math.min(minUtility, inverterOf(ufun).max());
      return (state) => Math.max(byRank(state), least);
    },
  };
  return composeStrategy(nameOf('topFraction', options), {
    offering: offerAbove(target, stochastic ? pickRandom() : pickInTurn()),
    acceptance: acceptAbove(target),
  });
}
