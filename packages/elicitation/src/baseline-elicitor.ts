import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Strategy } from '@counteroffer/sao';
import type { AsyncUser } from './asking/user.ts';
import { defineElicitor } from './elicitor/define.ts';
import type { Family } from './elicitor/elicitor.ts';
import { ELICITOR_OPTIONS, type ElicitorOptions } from './elicitor/options.ts';
import type { BestOffer, Situation } from './elicitor/rule.ts';
import { offerValue } from './pandora/search.ts';
import { headOfPlan } from './voi/search.ts';

const OWNER = 'baselineElicitor';

/** Which baseline to play, and how. */
export interface BaselineElicitorOptions<O extends Outcome = Outcome> extends ElicitorOptions<O> {
  /**
   * 'dummy' negotiates on the prior. 'fullKnowledge' is given the true utilities for free. 'noUncertainty' takes the
   * prior's means as true and follows the best plan of offers, so its `offers` is 'best' by default. Default: 'dummy'.
   */
  readonly kind?: 'dummy' | 'fullKnowledge' | 'noUncertainty';
}

/** An elicitor that never asks, to measure the others against. */
export function baselineElicitor<O extends Outcome>(options: BaselineElicitorOptions<O>): Strategy<O> {
  checkStrayOptions('baselineElicitor', arguments, 1);
  checkOptions(OWNER, options, [...ELICITOR_OPTIONS, 'kind']);
  const kind = checkChoice(`${OWNER}: kind`, options.kind ?? 'dummy', ['dummy', 'fullKnowledge', 'noUncertainty']);
  const family: Family<O> = {
    startFrom: (prior, user) => (kind === 'fullKnowledge' ? truthOf(user) : prior),
    createRule: () => ({ bestOffer: kind === 'noUncertainty' ? headOfPlan : bestSingleOffer }),
  };
  if (kind === 'noUncertainty' && (options.expector ?? 'mean') !== 'mean') {
    throw invalidOption(`${OWNER}: expector`, '"mean" when there is no uncertainty', options.expector);
  }
  if (kind === 'fullKnowledge' && typeof options.user === 'object' && options.user !== null) truthOf(options.user);
  const offers = options.offers ?? (kind === 'noUncertainty' ? 'best' : 'base');
  // It never waits for its user, so it plays under `negotiate` whoever that is.
  return defineElicitor(OWNER, { ...options, offers }, family) as Strategy<O>;
}

function bestSingleOffer({ chances, reservedValue, worth }: Situation): BestOffer | undefined {
  let best: BestOffer | undefined;
  for (let index = 0; index < chances.length; index++) {
    const value = offerValue(worth(index), chances[index]!, reservedValue);
    if (value > (best?.value ?? reservedValue)) best = { index, value };
  }
  return best;
}

function truthOf<O extends Outcome>({ truth }: AsyncUser<O>): Ufun<O> {
  if (truth !== undefined) return truth;
  throw new CounterofferError('invalid-option', `${OWNER}: full knowledge needs true utilities. Use a simulatedUser.`);
}
