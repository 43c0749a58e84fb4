import { checkBoolean, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { acceptAbove } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import type { Curve } from '../components/curves.ts';
import { offerAbove } from '../components/offering.ts';
import type { OfferSelector } from '../components/part.ts';
import { pickRandom, pickWorst } from '../components/selectors/by-utility.ts';
import { curveTarget, type TimeTargetOptions } from '../components/targets/time.ts';
import { ignoringElapsed } from '../mechanism/seat-hooks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { nameOf } from './name.ts';

/** The options of every strategy that concedes with time. */
export interface CurveOptions extends TimeTargetOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** A curve of its own for accepting. Default: `curve`. */
  readonly acceptanceCurve?: Curve;
}

/** The curve along which `timeBased` and `aspiration` concede, and how they pick an offer. */
export interface TimeBasedOptions extends CurveOptions {
  /** Offers any outcome that meets the target, not the worst. Default: false. */
  readonly stochastic?: boolean;
}

export const CURVE_OPTIONS = ['curve', 'acceptanceCurve', 'maxAspiration', 'tolerance', 'name'] as const;

/**
 * Concedes with time alone (Faratin, Sierra and Jennings, 1998). Its target falls along a curve from its best utility
 * to its reserved value; it offers the worst outcome that meets the target, and accepts any. Tolerance: 1e-4.
 */
export function timeBased(options: TimeBasedOptions = {}): Strategy {
  checkStrayOptions('timeBased', arguments, 1);
  return byUtility('timeBased', options, 1e-4);
}

/** The rule of `timeBased` with a tolerance of 1e-3, which makes the offers of NegMAS's aspiration negotiator. */
export function aspiration(options: TimeBasedOptions = {}): Strategy {
  checkStrayOptions('aspiration', arguments, 1);
  return byUtility('aspiration', options, 1e-3);
}

function byUtility(name: string, options: TimeBasedOptions, defaultTolerance: number): Strategy {
  checkOptions(name, options, [...CURVE_OPTIONS, 'stochastic']);
  const tolerance = options.tolerance ?? defaultTolerance;
  return ignoringElapsed(followCurve(name, { ...options, tolerance }, worstOrRandom(name, options.stochastic)));
}

/** The strategy that accepts whatever meets its curve, and offers what the selector picks from that. */
export function followCurve(name: string, options: CurveOptions, selector: OfferSelector): Strategy {
  const { acceptanceCurve } = options;
  const offering = curveTarget(name, options);
  const accepting =
    acceptanceCurve === undefined
      ? offering
      : curveTarget(name, { ...options, curve: acceptanceCurve }, 'acceptanceCurve');
  return composeStrategy(nameOf(name, options), {
    offering: offerAbove(offering, selector),
    acceptance: acceptAbove(accepting),
  });
}

/** The selector that a `stochastic` option asks for. */
export function worstOrRandom(owner: string, stochastic: boolean | undefined): OfferSelector {
  return checkBoolean(`${owner}: stochastic`, stochastic ?? false) ? pickRandom() : pickWorst();
}
