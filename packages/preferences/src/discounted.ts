import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Discount, ExpDiscountOptions, LinearDiscountOptions } from './discount.ts';
import { Discounting } from './discounting.ts';
import { checkUfun, Ufun } from './ufun.ts';

/**
 * A ufun that is worth `u · discount^factor`. It shares the given ufun's inverter.
 *
 * @example expDiscounted(buyer, { discount: 0.5, factor: 'relativeTime' }) // half is left at the deadline
 */
export function expDiscounted<O extends Outcome>(ufun: Ufun<O>, options: ExpDiscountOptions): Ufun<O> {
  checkStrayOptions('expDiscounted', arguments, 2);
  checkUfun('expDiscounted', ufun);
  checkOptions('expDiscounted', options, ['discount', 'toward', 'factor', 'dynamicReservation']);
  const discount = checkNumber('expDiscounted: discount', options.discount, { above: 0, max: 1 });
  const toward = checkNumber('expDiscounted: toward', options.toward ?? 0);
  return withDiscount(ufun, {
    kind: 'exponential',
    discount,
    ...(toward !== 0 && { toward }),
    ...timing('expDiscounted', options),
  });
}

/** A ufun that is worth `u − (cost · factor)^power`. It shares the given ufun's inverter. */
export function linearDiscounted<O extends Outcome>(ufun: Ufun<O>, options: LinearDiscountOptions): Ufun<O> {
  checkStrayOptions('linearDiscounted', arguments, 2);
  checkUfun('linearDiscounted', ufun);
  checkOptions('linearDiscounted', options, ['cost', 'power', 'factor', 'dynamicReservation']);
  const cost = checkNumber('linearDiscounted: cost', options.cost, { min: 0 });
  const power = checkNumber('linearDiscounted: power', options.power ?? 1, { above: 0 });
  return withDiscount(ufun, { kind: 'linear', cost, power, ...timing('linearDiscounted', options) });
}

function timing(owner: string, options: ExpDiscountOptions | LinearDiscountOptions) {
  const { factor = 'step', dynamicReservation = true } = options;
  if (typeof factor !== 'function') checkChoice(`${owner}: factor`, factor, ['step', 'relativeTime', 'elapsed']);
  return { factor, dynamicReservation: checkBoolean(`${owner}: dynamicReservation`, dynamicReservation) };
}

function withDiscount<O extends Outcome>(ufun: Ufun<O>, discount: Discount): Ufun<O> {
  const discounting = new Discounting([...ufun.discounts, Object.freeze(discount)]);
  return new Ufun(ufun.valuation, ufun.reservedValue, discounting, ufun.attachment);
}
