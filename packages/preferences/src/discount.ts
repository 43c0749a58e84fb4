import type { Time } from '@counteroffer/core';
import { checkNumber, invalidOption, isRecord } from '@counteroffer/core/internal';

/** The measure of time that a discount grows with. */
export type DiscountFactor = keyof Time | ((time: Time) => number);

interface DiscountOptions {
  /** Default: 'step'. */
  readonly factor?: DiscountFactor;
  /** Whether the reserved value is discounted too. Default: true. */
  readonly dynamicReservation?: boolean;
}

/** How fast `expDiscounted` shrinks utilities, and by which measure of time. */
export interface ExpDiscountOptions extends DiscountOptions {
  /** The share of a utility that is left after one unit of the factor: above 0, at most 1. */
  readonly discount: number;
  /** The utility that everything fades to. Shifting a ufun moves it along. Default: 0. */
  readonly toward?: number;
}

/** What `linearDiscounted` charges for time, and by which measure of it. */
export interface LinearDiscountOptions extends DiscountOptions {
  /** The utility lost for each unit of the factor. */
  readonly cost: number;
  /** The exponent of the loss. Default: 1. */
  readonly power?: number;
}

/** One way in which a ufun loses value with time. A `toward` of 0 is left out. */
export type Discount =
  | ({ readonly kind: 'exponential'; readonly toward?: number } & Required<Omit<ExpDiscountOptions, 'toward'>>)
  | ({ readonly kind: 'linear' } & Required<LinearDiscountOptions>);

const NOT_NEGATIVE = { min: 0 };

/** Refuses options in place of a time, which a ufun without discounts would never look at. */
export function checkTime(owner: string, discounts: readonly Discount[], time: unknown): void {
  if (discounts.length > 0 || !isRecord(time) || Object.keys(time).length === 0) return;
  if (['step', 'relativeTime', 'elapsed'].some((key) => key in time)) return;
  throw invalidOption(`${owner}: the time`, "a number, or a negotiator's state", time);
}

function factorAt({ factor }: Discount, time: Time | number): number {
  if (typeof time === 'number') return checkNumber('The time', time, NOT_NEGATIVE);
  if (typeof factor === 'function') return checkNumber("The result of a discount's factor", factor(time), NOT_NEGATIVE);
  const amount = time?.[factor];
  return Number.isFinite(amount) && amount >= 0 ? amount : checkNumber(`time.${factor}`, amount, NOT_NEGATIVE);
}

export function applyDiscount(discount: Discount, utility: number, time: Time | number): number {
  const factor = factorAt(discount, time);
  // Multiplying an infinite reserved value by a power that has underflowed to 0 would give NaN.
  if (!Number.isFinite(utility)) return utility;
  if (discount.kind === 'linear') return utility - (discount.cost * factor) ** discount.power;
  const left = discount.discount ** factor;
  return discount.toward === undefined ? utility * left : utility * left + discount.toward * (1 - left);
}

/** By how much the discount narrows a difference of utilities. */
export function shareLeft(discount: Discount, time: Time | number): number {
  return discount.kind === 'linear' ? 1 : discount.discount ** factorAt(discount, time);
}

/** The discount that does to `factor · u + offset` what this one does to `u`. */
export function rescaledDiscount(discount: Discount, factor: number, offset: number): Discount {
  if (discount.kind === 'linear') {
    const cost = discount.cost && discount.cost * factor ** (1 / discount.power);
    return Object.freeze({ ...discount, cost: checkNumber("The discount's scaled cost", cost) });
  }
  const { toward: old = 0, ...rest } = discount;
  const toward = checkNumber("The discount's shifted toward", factor * old + offset);
  return Object.freeze({ ...rest, ...(toward !== 0 && { toward }) });
}

/** The least utility that is worth `discounted` at that time, up to rounding. */
export function undoDiscount(discount: Discount, discounted: number, time: Time | number): number {
  const factor = factorAt(discount, time);
  if (discount.kind === 'linear') return discounted + (discount.cost * factor) ** discount.power;
  const { toward = 0 } = discount;
  return discounted === toward ? toward : toward + (discounted - toward) / discount.discount ** factor;
}
