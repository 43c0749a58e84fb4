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

/** Refuses options in place of a time, which a ufun without discounts would never look at. */
export function checkTime(owner: string, discounts: readonly Discount[], time: unknown): void {
  if (discounts.length > 0 || !isRecord(time) || Object.keys(time).length === 0) return;
  if (['step', 'relativeTime', 'elapsed'].some((key) => key in time)) return;
  throw invalidOption(`${owner}: the time`, "a number, or a negotiator's state", time);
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
