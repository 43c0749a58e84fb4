import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { composeStrategy } from '../components/compose.ts';
import { withProbability } from '../components/conditions.ts';
import { offerRandom } from '../components/offering.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { type NameOption, nameOf } from './name.ts';

// These two ignore their ufun, so they may offer and accept irrational outcomes.

/** The chances that `randomOffers` accepts or walks away. */
export interface RandomOffersOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** The probability of accepting an offer. Default: 0.1. */
  readonly pAccept?: number;
  /** The probability of ending the session on receiving an offer. Default: 0. */
  readonly pEnd?: number;
}

/** Offers random outcomes and answers at random. */
export function randomOffers(options: RandomOffersOptions = {}): Strategy {
  checkStrayOptions('randomOffers', arguments, 1);
  checkOptions('randomOffers', options, ['pAccept', 'pEnd', 'name']);
  const pAccept = checkNumber('randomOffers: pAccept', options.pAccept ?? 0.1, PROBABILITY);
  const pEnd = checkNumber('randomOffers: pEnd', options.pEnd ?? 0, PROBABILITY);
  checkNumber('randomOffers: pAccept + pEnd', pAccept + pEnd, PROBABILITY);
  return composeStrategy(nameOf('randomOffers', options, 'random'), {
    offering: offerRandom(),
    acceptance: withProbability(pAccept),
    // Only the offers that were not accepted come this far.
    walkAway: withProbability(pEnd > 0 ? Math.min(1, pEnd / (1 - pAccept)) : 0),
    safeguards: false,
  });
}

/** Accepts every offer. If it has to open, it offers a random outcome. */
export function alwaysAccept(options: NameOption = {}): Strategy {
  checkStrayOptions('alwaysAccept', arguments, 1);
  checkOptions('alwaysAccept', options, ['name']);
  return composeStrategy(nameOf('alwaysAccept', options), {
    offering: offerRandom(),
    acceptance: withProbability(1),
    safeguards: false,
  });
}
