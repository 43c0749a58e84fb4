// TAU's own strategies (Mohammad, 2023). The first letter says what one offers: C concedes through its rational outcomes
// from the best down, and then repeats the last; W first wastes its irrational ones, from the highest index down. The last
// letter says which rational offers it accepts. With no rational outcome, each ends the session.
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { NegotiatorContext, Strategy } from '@counteroffer/sao';
import { type NameOption, nameOf } from '@counteroffer/sao/internal';
import { checkFinite } from '../engine/spaces.ts';
import { TauNegotiator, type TauRules } from './tau-negotiator.ts';

function tauStrategy(owner: string, options: NameOption, rules: TauRules): Strategy {
  checkOptions(owner, options, ['name']);
  function create({ ufun, space, protocol }: NegotiatorContext) {
    checkFinite(owner, space);
    if (!rules.isWasting || protocol?.offeringIsAccepting === false) return new TauNegotiator(ufun, rules);
    const problem = `${owner} offers irrational outcomes, to which this protocol could hold it`;
    throw new CounterofferError('unsupported', `${problem}. Play it under tau(), or use c${owner.slice(1)}.`);
  }
  return Object.freeze({ name: nameOf(owner, options), create });
}

/**
 * Concedes one outcome at a time, and accepts a rational offer that is better than all that it has accepted from that
 * partner.
 *
 * All six strategies for TAU take outcomes that tie in order of index. In a space too large to sort, a run of more than
 * 1,024 ties keeps that order only with an additive ufun that has no constraint, and otherwise comes in another fixed
 * order, as such a run always does under `adapted`.
 */
export function cab(options: NameOption = {}): Strategy {
  checkStrayOptions('cab', arguments, 1);
  return tauStrategy('cab', options, { isWasting: false, accepts: 'better' });
}

/** Concedes one outcome at a time, and accepts a rational offer that is no worse than any that it has accepted from that partner. */
export function can(options: NameOption = {}): Strategy {
  checkStrayOptions('can', arguments, 1);
  return tauStrategy('can', options, { isWasting: false, accepts: 'notWorse' });
}

/** Concedes one outcome at a time, and accepts any rational offer. */
export function car(options: NameOption = {}): Strategy {
  checkStrayOptions('car', arguments, 1);
  return tauStrategy('car', options, { isWasting: false, accepts: 'rational' });
}

/**
 * As `cab`, but first offers its irrational outcomes. It refuses a protocol under which offering is accepting.
 *
 * In a space of over 20 million outcomes, `wab`, `wan` and `war` fault if they must pass over 100,000 outcomes in a
 * row. An additive ufun on all combinations spares them that, unless a constraint that reads the last issues rules
 * those outcomes out.
 */
export function wab(options: NameOption = {}): Strategy {
  checkStrayOptions('wab', arguments, 1);
  return tauStrategy('wab', options, { isWasting: true, accepts: 'better' });
}

/** As `can`, but first offers its irrational outcomes. It refuses a protocol under which offering is accepting. */
export function wan(options: NameOption = {}): Strategy {
  checkStrayOptions('wan', arguments, 1);
  return tauStrategy('wan', options, { isWasting: true, accepts: 'notWorse' });
}

/** As `car`, but first offers its irrational outcomes. It refuses a protocol under which offering is accepting. */
export function war(options: NameOption = {}): Strategy {
  checkStrayOptions('war', arguments, 1);
  return tauStrategy('war', options, { isWasting: true, accepts: 'rational' });
}
