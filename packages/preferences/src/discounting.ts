import type { Time } from '@counteroffer/core';
import { checkNumber } from '@counteroffer/core/internal';
import type { Discount } from './discount.ts';

const NOT_NEGATIVE = { min: 0 };

/** What time does to the utilities of a ufun that has one or more discounts. */
export class Discounting {
  readonly discounts: readonly Discount[];
  readonly #hasFixedReservation: boolean;

  constructor(discounts: readonly Discount[]) {
    this.discounts = Object.freeze(discounts);
    this.#hasFixedReservation = discounts.some((discount) => !discount.dynamicReservation);
  }

  /** What is left at that time of an outcome's utility, or of a reserved value. */
  apply(utility: number, time: Time | number, isReserved = false): number {
    let left = utility;
    for (const discount of this.discounts) {
      if (!isReserved || discount.dynamicReservation) left = applyDiscount(discount, left, time);
    }
    return left;
  }

  /** By how much it narrows a difference of utilities. */
  shareLeft(time: Time | number): number {
    return this.discounts.reduce(
      (left, discount) => (discount.kind === 'linear' ? left : left * discount.discount ** factorAt(discount, time)),
      1,
    );
  }

  /** The undiscounted utility from which on an outcome is worth as much as no deal at that time. */
  floorAt(time: Time, reservedValue: number): number {
    if (!this.#hasFixedReservation || !Number.isFinite(reservedValue)) return reservedValue;
    const reserved = this.apply(reservedValue, time, true);
    let floor = this.discounts.reduceRight((utility, discount) => undoDiscount(discount, utility, time), reserved);
    // Undoing a discount can round down, which would let an irrational outcome through.
    let nudge = Math.max(Math.abs(floor) * Number.EPSILON, Number.MIN_VALUE);
    for (; Number.isFinite(floor) && this.apply(floor, time) < reserved; nudge *= 2) floor += nudge;
    return floor;
  }
}

function factorAt({ factor }: Discount, time: Time | number): number {
  if (typeof time === 'number') return checkNumber('The time', time, NOT_NEGATIVE);
  if (typeof factor === 'function') return checkNumber("The result of a discount's factor", factor(time), NOT_NEGATIVE);
  const amount = time?.[factor];
  return Number.isFinite(amount) && amount >= 0 ? amount : checkNumber(`time.${factor}`, amount, NOT_NEGATIVE);
}

function applyDiscount(discount: Discount, utility: number, time: Time | number): number {
  const factor = factorAt(discount, time);
  // Multiplying an infinite reserved value by a power that has underflowed to 0 would give NaN.
  if (!Number.isFinite(utility)) return utility;
  if (discount.kind === 'linear') return utility - (discount.cost * factor) ** discount.power;
  const left = discount.discount ** factor;
  return discount.toward === undefined ? utility * left : utility * left + discount.toward * (1 - left);
}

/** The least utility that is worth `discounted` at that time, up to rounding. */
function undoDiscount(discount: Discount, discounted: number, time: Time | number): number {
  const factor = factorAt(discount, time);
  if (discount.kind === 'linear') return discounted + (discount.cost * factor) ** discount.power;
  const { toward = 0 } = discount;
  return discounted === toward ? toward : toward + (discounted - toward) / discount.discount ** factor;
}
