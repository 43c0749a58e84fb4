import type { Outcome } from '@counteroffer/core';
import { invert, type Ufun } from '@counteroffer/preferences';
import { baseOf } from '../engine/spaces.ts';
import { canPrune, inIndexOrder } from './index-order.ts';

/** Ties are gathered and sorted up to this many. A huge space can have more of them than any memory holds. */
const MOST_GATHERED = 1024;

export interface Rated {
  readonly outcome: Outcome;
  readonly utility: number;
}

/** The outcomes from a utility on, going down or up, with ties by lower index. Each is found when it is reached. */
export function* inUtilityOrder(ufun: Ufun, from: number, direction: 'down' | 'up'): Generator<Rated, undefined> {
  const inverter = invert(ufun);
  const sign = direction === 'down' ? -1 : 1;
  const walk = direction === 'down' ? inverter.descending([-Infinity, from]) : inverter.ascending([from, Infinity]);
  const rated = (function* (): Generator<Rated, undefined> {
    for (const outcome of walk) {
      const utility = ufun.evaluate(outcome);
      // An inverter allows for rounding at the end of a range.
      if (sign * (utility - from) >= 0) yield { outcome, utility };
    }
  })();
  const isSorted = inverter.name === 'presorting' && ufun.constraints.length === 0;
  yield* isSorted ? rated : sortingTies(ufun, rated, sign, from === Infinity);
}

/** Other inverters give ties in any order, and add in another order than the ufun, which can differ in the last digits. */
function* sortingTies(
  ufun: Ufun,
  rated: Iterator<Rated, undefined>,
  sign: number,
  isFromBest: boolean,
): Generator<Rated, undefined> {
  const { rounding, tolerance } = invert(ufun);
  const space = baseOf(ufun.space);
  const indexOf = ({ outcome }: Rated) => space.indexOf(outcome);
  let passed = Infinity;
  for (let next = rated.next().value; next !== undefined; ) {
    const edge = next.utility + sign * (rounding - tolerance);
    const isTied = (item: Rated | undefined): item is Rated => !!item && sign * (item.utility - edge) <= 0;
    const ties: Rated[] = [];
    for (; isTied(next) && ties.length < MOST_GATHERED; next = rated.next().value) ties.push(next);
    if (isTied(next) && isFromBest && ufun.constraints.length === 0 && canPrune(ufun)) {
      // From the best down, each dead end of this search leads to an outcome that has been given already.
      for (const outcome of inIndexOrder(ufun, [edge, passed], 'rising'))
        yield { outcome, utility: ufun.evaluate(outcome) };
      while (isTied(next)) next = rated.next().value;
    } else if (ties.length === 1) yield ties[0]!;
    else {
      const indexed = ties.map((item) => ({ item, index: indexOf(item) }));
      indexed.sort((a, b) => sign * (a.item.utility - b.item.utility) || (a.index < b.index ? -1 : 1));
      for (const { item } of indexed) yield item;
    }
    passed = edge;
  }
}
