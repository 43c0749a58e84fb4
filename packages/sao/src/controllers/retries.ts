import type { Rng } from '@counteroffer/core';
import { checkFunction, checkNumber, checkOptions, invalidOption } from '@counteroffer/core/internal';
import {
  type ContinuousIssue,
  type IntegerIssue,
  integer,
  type OutcomeSpace,
  outcomeSpace,
  type SteppedIssue,
} from '@counteroffer/outcomes';
import { isRange } from '@counteroffer/outcomes/internal';
import type { Party } from '../mechanism/options.ts';
import type { Terms } from './trade.ts';

/** A negotiation that a controller asks its owner to set up. */
export interface RetryRequest {
  readonly partner: string;
  /** Up to the missing quantity, in the delivery window and the price range. */
  readonly space: OutcomeSpace<Terms>;
  /** The controller's party for it. */
  readonly seat: Party<Terms>;
}

/** Whom a `targetQuantityController` asks again, and on what terms, when its sessions leave it short. */
export interface RetryOptions {
  readonly partners: readonly string[];
  /** Creates a session with the seat before it returns. If it does not, the partner is taken to have declined. */
  readonly request: (request: RetryRequest) => void;
  /** The range of prices, such as `integer(8, 12)` or `stepped(8, 12, 0.01)`. */
  readonly unitPrice: IntegerIssue | SteppedIssue | ContinuousIssue;
  /**
   * The day that the units are for. A buyer asks for delivery from tomorrow to the day before it. If no delivery day is
   * left, there is no retry.
   */
  readonly day: number;
  /** Default: 0. */
  readonly today?: number;
  /** A seller offers delivery from `day`, but not before tomorrow, to this many days after `day`. Default: 0. */
  readonly horizon?: number;
  /** A seller offers no delivery after it. Default: no such day. */
  readonly lastDay?: number;
  /** How often each partner is asked at most. Default: 2. */
  readonly maxRetries?: number;
}

/** The options once checked. */
export interface RetryPlan extends Required<Pick<RetryOptions, 'partners' | 'request' | 'maxRetries'>> {
  readonly spaceFor: (missing: number) => OutcomeSpace<Terms>;
}

const COUNT = { integer: true, min: 0 };

/** `undefined` if there is no day left to deliver on. */
export function planRetries(label: string, options: RetryOptions, sells: boolean): RetryPlan | undefined {
  checkOptions(label, options, [
    'partners',
    'request',
    'unitPrice',
    'day',
    'today',
    'horizon',
    'lastDay',
    'maxRetries',
  ]);
  const { partners, unitPrice } = options;
  if (!Array.isArray(partners) || partners.some((partner) => typeof partner !== 'string')) {
    throw invalidOption(`${label}.partners`, 'an array of names', partners);
  }
  if (!unitPrice || !isRange(unitPrice)) {
    throw invalidOption(`${label}.unitPrice`, 'an issue such as integer(8, 12)', unitPrice);
  }
  const request = checkFunction(`${label}.request`, options.request);
  const maxRetries = checkNumber(`${label}.maxRetries`, options.maxRetries ?? 2, COUNT);
  const day = checkNumber(`${label}.day`, options.day, COUNT);
  const today = checkNumber(`${label}.today`, options.today ?? 0, COUNT);
  const horizon = checkNumber(`${label}.horizon`, options.horizon ?? 0, COUNT);
  const lastDay = checkNumber(`${label}.lastDay`, options.lastDay ?? Infinity, { ...COUNT, infinite: true });
  const [first, last] = sells ? [Math.max(day, today + 1), Math.min(day + horizon, lastDay)] : [today + 1, day - 1];
  if (first > last) return undefined;
  const spaceFor = (missing: number) =>
    outcomeSpace({ quantity: integer(1, missing), deliveryDay: integer(first, last), unitPrice });
  return { partners: [...new Set(partners)], request, maxRetries, spaceFor };
}

/** Draws partners at random, each as often as it may be asked. */
export function* partnersToAsk({ partners, maxRetries }: RetryPlan, rng: Rng): Generator<string, undefined> {
  const open = maxRetries > 0 ? partners.map((partner) => ({ partner, left: maxRetries })) : [];
  while (open.length > 0) {
    const at = rng.int(open.length);
    const drawn = open[at]!;
    if (--drawn.left === 0) open.splice(at, 1);
    yield drawn.partner;
  }
}
