import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkStrayOptions } from '@counteroffer/core/internal';
import { rescaledDiscount } from '../discount.ts';
import { Discounting } from '../discounting.ts';
import { checkUfun, Ufun } from '../ufun.ts';
import { rescaledValuation } from '../ufuns/weighted-sum.ts';
import type { Valuation } from '../valuation.ts';

/** In spaces up to this size, rounding is kept from moving any outcome across the reserved value. */
const MOST_CHECKED = 1 << 16;

/**
 * The same preferences with every utility, at any time and of no deal too, multiplied by a positive factor.
 *
 * A ufun keeps its kind and its constraints, but a nonlinear combination or a rank-only one becomes a weighted sum of
 * one part. A linear discount's cost is multiplied by `factor^(1/power)`, and an exponential one's `toward` by
 * `factor`. In a space of up to 65,536 outcomes, exactly the same ones stay rational; in a larger one, rounding can
 * move an outcome that ties with the reserved value.
 */
export function scale<O extends Outcome>(ufun: Ufun<O>, factor: number): Ufun<O> {
  checkStrayOptions('scale', arguments, 2);
  checkUfun('scale', ufun);
  return rescale(ufun, checkNumber('scale: the factor', factor, { above: 0 }), 0);
}

/**
 * The same preferences with an offset added to every utility, at any time and of no deal too.
 *
 * An exponential discount's `toward` is shifted too. The kind and the rational outcomes are kept as by `scale`.
 */
export function shift<O extends Outcome>(ufun: Ufun<O>, offset: number): Ufun<O> {
  checkStrayOptions('shift', arguments, 2);
  checkUfun('shift', ufun);
  return rescale(ufun, 1, checkNumber('shift: the offset', offset));
}

/** `factor · ufun + offset`. A caller may pass the new valuation and reserved value, if it has them with less rounding. */
export function rescale<O extends Outcome>(
  ufun: Ufun<O>,
  factor: number,
  offset: number,
  valuation = rescaledValuation(ufun.valuation, factor, offset),
  reservedValue = factor * ufun.reservedValue + offset,
): Ufun<O> {
  const discounts = ufun.discounts.map((discount) => rescaledDiscount(discount, factor, offset));
  const discounting = ufun.discounting && new Discounting(discounts);
  return new Ufun(valuation, keepRational(ufun, valuation, reservedValue), discounting, ufun.attachment);
}

/** The reserved value, moved by a rounding error if that keeps the same outcomes rational. */
function keepRational<O extends Outcome>(ufun: Ufun<O>, changed: Valuation<O>, reservedValue: number): number {
  const space = ufun.allowed;
  const isSmall = space.base.cardinality <= MOST_CHECKED;
  if (!isSmall || !Number.isFinite(reservedValue)) return reservedValue;
  const [before, after] = [ufun.valuation.tabulate(space), changed.tabulate(space)];
  let [bestRefused, worstAccepted] = [-Infinity, Infinity];
  for (let index = 0; index < before.length; index++) {
    if (before[index]! >= ufun.reservedValue) worstAccepted = Math.min(worstAccepted, after[index]!);
    else bestRefused = Math.max(bestRefused, after[index]!);
  }
  const justAbove = bestRefused + Math.max(Math.abs(bestRefused) * Number.EPSILON, Number.MIN_VALUE);
  return Math.min(reservedValue > bestRefused ? reservedValue : justAbove, worstAccepted);
}
