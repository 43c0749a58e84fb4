import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { proposedOutcome } from '../mechanism/negotiator.ts';
import { withoutData } from '../mechanism/with-data.ts';
import { anyOf } from './conditions.ts';
import { offerHistory } from './history.ts';
import type { Condition, Target } from './part.ts';
import { checkAsked, resolveTarget } from './targets/target.ts';

/** Holds for an offer whose undiscounted utility is at least a number (AC_const) or a target. */
export function acceptAbove<O extends Outcome = Outcome>(target: Target<O> | number): Condition<O> {
  checkStrayOptions('acceptAbove', arguments, 1);
  const part = resolveTarget('acceptAbove: the target', target);
  return {
    create({ ufun, use }) {
      const asked = use(part);
      const { rounding } = inverterOf(ufun);
      return (state) => ufun.evaluate(state.offer) >= checkAsked(asked(state)) - rounding;
    },
  };
}

/** Holds for any offer from a relative time on (AC_time). */
export function acceptAfter(relativeTime: number): Condition {
  checkStrayOptions('acceptAfter', arguments, 1);
  checkNumber('acceptAfter: the relative time', relativeTime, PROBABILITY);
  return { create: () => (state) => state.relativeTime >= relativeTime };
}

/** How `acceptNext` compares an offer with the negotiator's own next one. */
export interface AcceptNextOptions {
  /** Multiplies the utility of the offer received. Default: 1. */
  readonly scale?: number;
  /** Is then added to it. Default: 0. */
  readonly gap?: number;
}

/**
 * Holds for an offer that is at least as good as the one that the strategy would send instead (AC_next), and for any
 * offer if it would walk away instead.
 */
export function acceptNext(options: AcceptNextOptions = {}): Condition {
  checkStrayOptions('acceptNext', arguments, 1);
  checkOptions('acceptNext', options, ['scale', 'gap']);
  return beatsNextOffer('acceptNext', options);
}

/** When `acceptCombi` turns lenient, and which bar an offer must then clear. */
export interface AcceptCombiOptions extends AcceptNextOptions {
  /** The relative time at which the endgame starts. The last step is always part of it. Default: 0.99. */
  readonly after?: number;
  /**
   * What an offer must match in the endgame: the best or the mean of those received in a window as long as the time
   * that is left, the best of all so far, or a utility. Default: 'windowBest'.
   */
  readonly bar?: 'windowBest' | 'windowMean' | 'best' | number;
}

/** Holds when `acceptNext` does, and in the endgame also for an offer that is unlikely to be bettered (AC_combi). */
export function acceptCombi(options: AcceptCombiOptions = {}): Condition {
  checkStrayOptions('acceptCombi', arguments, 1);
  checkOptions('acceptCombi', options, ['scale', 'gap', 'after', 'bar']);
  const after = checkNumber('acceptCombi: after', options.after ?? 0.99, PROBABILITY);
  const { bar = 'windowBest' } = options;
  if (typeof bar === 'number') checkNumber('acceptCombi: bar', bar, { infinite: true });
  else checkChoice('acceptCombi: bar', bar, ['windowBest', 'windowMean', 'best']);
  const clearsBar = acceptAbove(typeof bar === 'number' ? bar : earlierOffers(bar));

  return anyOf(beatsNextOffer('acceptCombi', options), {
    create({ use, nSteps }) {
      const clears = use(clearsBar);
      // A short session never reaches a relative time such as 0.99.
      return (state) => (state.relativeTime >= after || state.step >= nSteps - 1) && clears(state);
    },
  });
}

function beatsNextOffer(owner: string, options: AcceptNextOptions): Condition {
  const scale = checkNumber(`${owner}: scale`, options.scale ?? 1, { min: 0 });
  const gap = checkNumber(`${owner}: gap`, options.gap ?? 0);
  return {
    create({ ufun, nextOffer }) {
      const { rounding } = inverterOf(ufun);
      return (state) => {
        const proposal = nextOffer(state);
        const next = proposedOutcome(proposal);
        if (next === null) return withoutData(proposal) === 'end' || withoutData(proposal) === 'leave';
        return scale * ufun.evaluate(state.offer) + gap >= ufun.evaluate(next) - rounding;
      };
    },
  };
}

/** What the offers before the one on the table were worth; minus infinity if there are none. */
function earlierOffers(bar: 'windowBest' | 'windowMean' | 'best'): Target {
  return {
    create({ use }) {
      const history = use(offerHistory);
      const { received } = history;
      if (bar === 'best') return () => history.bestReceived?.utility ?? -Infinity;
      return ({ relativeTime }) => {
        // The window often starts exactly on a step, which rounding must not shut out.
        const start = relativeTime - (1 - relativeTime) - 1e-9;
        let [best, sum, count] = [-Infinity, 0, 0];
        for (let at = received.length - 2; at >= 0 && received[at]!.relativeTime >= start; at--, count++) {
          best = Math.max(best, received[at]!.utility);
          sum += received[at]!.utility;
        }
        return bar === 'windowMean' && count > 0 ? sum / count : best;
      };
    },
  };
}
