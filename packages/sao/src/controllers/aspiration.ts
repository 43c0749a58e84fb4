import type { Outcome, Time } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import { type Curve, resolveCurve } from '../components/curves.ts';
import { COMMON_OPTIONS, type Controller } from './controller.ts';
import { SINGLE_AGREEMENT_OPTIONS, type SingleAgreementOptions, seekOneDeal } from './single-agreement.ts';

/** The ufun of a `singleAgreementAspirationController`, and the curve along which it concedes. */
export interface SingleAgreementAspirationOptions<O extends Outcome = Outcome> extends SingleAgreementOptions<O> {
  /** For all threads, which thus share one outcome space. */
  readonly ufun: Ufun<O>;
  /** How the level falls with time. Default: 'boulware'. */
  readonly curve?: Curve;
  /** Where the curve starts, as a share of the way from the reserved value to the best outcome. Default: 1. */
  readonly maxAspiration?: number;
}

/**
 * Wants one deal, at a level that falls with each thread's time from its best utility to its reserved value (or, with
 * none, to its worst utility). It accepts the best offer if that meets the level, and offers random outcomes that do.
 */
export function singleAgreementAspirationController<O extends Outcome>(
  options: SingleAgreementAspirationOptions<O>,
): Controller<O> {
  checkStrayOptions('singleAgreementAspirationController', arguments, 1);
  const name = 'singleAgreementAspirationController';
  checkOptions(name, options, ['curve', 'maxAspiration', ...SINGLE_AGREEMENT_OPTIONS, ...COMMON_OPTIONS]);
  const { ufun } = options;
  const curve = resolveCurve(`${name}: curve`, options.curve ?? 'boulware');
  const maxAspiration = checkNumber(`${name}: maxAspiration`, options.maxAspiration ?? 1, { min: 0 });

  return seekOneDeal(name, [], options, ({ rng }) => {
    const inverter = inverterOf(ufun);
    const high = inverter.max();
    const low = Math.min(high, ufun.reservedValue === -Infinity ? inverter.min() : ufun.reservedValue);
    const levelAt = (time: Time) =>
      Math.max(Math.min(high, low + (high - low) * maxAspiration * curve(time.relativeTime)), ufun.rationalFloor(time));
    return {
      best: (offers) => offers.reduce((a, b) => (ufun.evaluate(b.offer) > ufun.evaluate(a.offer) ? b : a)),
      isAcceptable: ({ offer, state }) => ufun.evaluate(offer) >= levelAt(state),
      isBetter: (a, b) => ufun.evaluate(a) > ufun.evaluate(b),
      ownChoice(_, state) {
        const level = levelAt(state);
        return level > high ? 'end' : (inverter.any(level, Infinity, rng) ?? inverter.best());
      },
    };
  });
}
