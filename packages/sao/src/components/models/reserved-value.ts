import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { checkPart } from '../part.ts';
import { type ConcessionCurve, fitConcession } from './concession-curve.ts';
import type { OpponentModel, PartnerEstimate } from './model.ts';

/** The curve is fitted to at most this many offers, evenly spread. */
const MOST_POINTS = 64;

/** What a `reservedValueModel` has learnt: the partner's preferences and how it concedes. */
export interface ReservedValueEstimate extends PartnerEstimate {
  /** The likeliest curve, given the offers so far; `undefined` until there are three. */
  concession(): ConcessionCurve | undefined;
}

/**
 * Adds an estimate of the partner's reserved value to a model of its preferences, by fitting a time-based curve to its
 * offers. Where these leave much open, as when the partner has hardly moved, the estimate is a middling one.
 */
export function reservedValueModel(preferences: OpponentModel): OpponentModel<ReservedValueEstimate> {
  checkStrayOptions('reservedValueModel', arguments, 1);
  checkPart('reservedValueModel: the model', preferences, 'frequencyModel()');
  return {
    create(context) {
      const inner = preferences.create(context);
      const offers: { outcome: Outcome; time: number }[] = [];
      let curve: ConcessionCurve | undefined;
      return {
        observe(offer, time) {
          const relativeTime = checkNumber('observe: time.relativeTime', time?.relativeTime, PROBABILITY);
          const outcome = context.ufun.space.validate(offer);
          inner.observe(outcome, time);
          offers.push({ outcome, time: relativeTime });
          curve = undefined;
        },
        evaluate: (outcome) => inner.evaluate(outcome),
        score: inner.score?.bind(inner),
        concession() {
          if (curve !== undefined || offers.length < 3) return curve;
          const count = Math.min(offers.length, MOST_POINTS);
          const points = Array.from({ length: count }, (_, at) => {
            const { outcome, time } = offers[Math.round((at * (offers.length - 1)) / (count - 1))]!;
            return { time, utility: inner.evaluate(outcome) };
          });
          curve = fitConcession(points);
          return curve;
        },
      };
    },
  };
}
