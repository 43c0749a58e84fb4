import type { Outcome, Time } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { type Extremes, extremes } from '../extremes.ts';
import { checkUfun, type Ufun } from '../ufun.ts';
import { rescaledValuation } from '../ufuns/weighted-sum.ts';
import type { Valuation } from '../valuation.ts';
import { rescale } from './rescale.ts';

/** Corrections that aim at the range's very ends, before any result inside the range will do. */
const EXACT_ATTEMPTS = 4;

/** The range that `normalize` maps utilities onto. */
export interface NormalizeOptions {
  /** The utilities of the worst and the best outcome. Default: `[0, 1]`. */
  readonly to?: readonly [worst: number, best: number];
}

/**
 * The same preferences, scaled and shifted so that the undiscounted utilities run from 0 to 1. The reserved value and
 * the discounts move along. If all outcomes tie, they become worth 1.
 *
 * It works as `scale` and `shift` do, by the extremes of the allowed outcomes. Rounding can leave an extreme just
 * inside the range. Where `extremes(ufun).exact` is false, an outcome that the search missed can lie outside it.
 */
export function normalize<O extends Outcome>(ufun: Ufun<O>, options: NormalizeOptions = {}): Ufun<O> {
  checkStrayOptions('normalize', arguments, 2);
  checkUfun('normalize', ufun);
  checkOptions('normalize', options, ['to']);
  const { to = [0, 1] } = options;
  if (!Array.isArray(to) || to.length !== 2) throw invalidOption('normalize: to', '[worst, best]', to);
  const low = checkNumber('normalize: the worst utility', to[0]);
  const high = checkNumber('normalize: the best utility', to[1], { above: low });
  const ends = extremes(ufun);
  const { min, max } = ends;
  if (min === low && max === high) return ufun;
  if (min === max) {
    // Going by way of 0 leaves no rounding error, however large the constant.
    return rescale(rescale(ufun, 1, -max), 1, high);
  }
  const factor = checkNumber(
    `normalize: the scale factor for utilities from ${min} to ${max}`,
    (high - low) / (max - min),
  );
  const valuation = fitted(ufun.valuation, ends, low, high);
  const [worst, best] = [valuation.utility(ends.worst), valuation.utility(ends.best)];
  const share = (ufun.reservedValue - min) / (max - min);
  return rescale(ufun, factor, low - factor * min, valuation, share === 1 ? best : worst + share * (best - worst));
}

/** A valuation whose extremes rounding has not pushed past `low` and `high`, and has mostly left right on them. */
function fitted<O extends Outcome>(valuation: Valuation<O>, ends: Extremes<O>, low: number, high: number) {
  const { worst, best, min, max } = ends;
  let factor = (high - low) / (max - min);
  let offset = low - factor * min;
  for (let attempt = 0; attempt < EXACT_ATTEMPTS; attempt++) {
    const candidate = rescaledValuation(valuation, factor, offset);
    const [under, over] = [low - candidate.utility(worst), candidate.utility(best) - high];
    if (under === 0 && over === 0) return candidate;
    if (under !== 0) offset += under;
    else if (over < (high - low) / 2) factor -= over / (max - min);
  }
  for (let margin = 0; ; margin = Math.max(2 * margin, Number.EPSILON * (high - low))) {
    factor = (high - low - 2 * margin) / (max - min);
    const candidate = rescaledValuation(valuation, factor, low + margin - factor * min);
    const isInside = candidate.utility(worst) >= low && candidate.utility(best) <= high;
    // Utilities that differ by little more than rounding cannot be fitted.
    if (isInside || margin > (high - low) / 8) return candidate;
  }
}

/** The time and the scale of `evaluateNormalized`. */
export interface EvaluateNormalizedOptions {
  /** Discounts the utility first; the scale stays the undiscounted one. Default: no discount. */
  readonly time?: Time | number;
  /** Puts 0 at the reserved value, if that is above the worst outcome. Default: false. */
  readonly aboveReserved?: boolean;
}

/**
 * An outcome's utility as a share of the way from the worst outcome to the best, kept between 0 and 1. Where there is
 * no way between them, it is 1 if the utility reaches that level and otherwise 0.
 */
export function evaluateNormalized<O extends Outcome>(
  ufun: Ufun<O>,
  outcome: NoInfer<O> | null,
  options: EvaluateNormalizedOptions = {},
): number {
  checkStrayOptions('evaluateNormalized', arguments, 3);
  checkUfun('evaluateNormalized', ufun);
  checkOptions('evaluateNormalized', options, ['time', 'aboveReserved']);
  const aboveReserved = checkBoolean('evaluateNormalized: aboveReserved', options.aboveReserved ?? false);
  const utility = ufun.evaluate(outcome, options.time);
  const { min, max } = extremes(ufun);
  const zero = aboveReserved ? Math.max(min, ufun.reservedValue) : min;
  if (zero >= max) return Number(utility >= zero);
  return Math.min(1, Math.max(0, (utility - zero) / (max - zero)));
}
