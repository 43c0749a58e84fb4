import { CounterofferError } from '@counteroffer/core';
import { checkChoice } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace, checkSpace, isRange } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { ControllerOptions, SeatOptions } from './thread.ts';

/** A number of units, to be delivered on a day at a price for each. */
export type Terms = { readonly quantity: number; readonly deliveryDay: number; readonly unitPrice: number };

/** A party's part in a trade. */
export type Side = 'buy' | 'sell';

/** What the trading controllers share. Their seats take a `space` of trades in place of a ufun. */
export interface TradeOptions extends Omit<ControllerOptions<Terms>, 'ufun'> {
  readonly side: Side;
  /** Called exactly once, with the units secured, when all its threads are over. */
  readonly onDone?: (secured: number) => void;
}

export function isSeller(name: string, { side }: TradeOptions): boolean {
  return checkChoice(`${name}: side`, side, ['buy', 'sell']) === 'sell';
}

export function rangeOf(
  space: OutcomeSpace<Terms>,
  issue: keyof Terms,
): { readonly min: number; readonly max: number } {
  return space.issue(issue) as { min: number; max: number };
}

/** Makes a seat's ufun from its space, once for each space, so that threads share an inverter. */
export function ufunsBySpace(
  name: string,
  make: (space: OutcomeSpace<Terms>) => Ufun<Terms>,
): (seat: SeatOptions<Terms>) => Ufun<Terms> {
  const made = new WeakMap<object, Ufun<Terms>>();
  return (seat) => {
    const space = seat.space!;
    const ufun = made.get(space) ?? make(checkTradeSpace(`A seat of ${name}`, space));
    made.set(space, ufun);
    return ufun;
  };
}

function checkTradeSpace(label: string, space: OutcomeSpace<Terms>): OutcomeSpace<Terms> {
  checkSpace(label, space);
  const kinds = new Map(space.issues.map(({ name, kind }) => [name, kind]));
  const hasPrice = space.issues.some((issue) => issue.name === 'unitPrice' && isRange(issue));
  const hasCounts = kinds.get('quantity') === 'integer' && kinds.get('deliveryDay') === 'integer';
  if (
    space instanceof CartesianSpace &&
    kinds.size === 3 &&
    hasPrice &&
    hasCounts &&
    rangeOf(space, 'quantity').min >= 0
  ) {
    return space;
  }
  throw new CounterofferError(
    'invalid-space',
    `${label} needs outcomeSpace({ quantity, deliveryDay, unitPrice }): an integer quantity that is not negative, an integer deliveryDay, ` +
      'an integer, stepped or continuous unitPrice, and no other issue or constraint.',
  );
}
