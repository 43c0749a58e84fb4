import { invert, type Ufun } from '@counteroffer/preferences';
import { baseOf } from '../engine/spaces.ts';
import { inUtilityOrder, type Rated } from './utility-order.ts';

/** Up to this size, a ranking lives as long as its ufun. Larger ones would hold on to too many records. */
const MOST_SHARED = 2 ** 16;

/** A party's outcomes from the best down, as far as they have been asked for. */
export class Ranking {
  readonly #found: Rated[] = [];
  readonly #walk: Iterator<Rated, undefined>;

  constructor(ufun: Ufun) {
    this.#walk = inUtilityOrder(ufun, Infinity, 'down');
  }

  /** Ranks are asked for in order, from 0. */
  at(rank: number): Rated | undefined {
    if (rank < this.#found.length) return this.#found[rank];
    const { done, value } = this.#walk.next();
    if (done) return undefined;
    this.#found.push(value);
    return value;
  }
}

const shared = /* @__PURE__ */ new WeakMap<object, Ranking>();

export function rankingOf(ufun: Ufun): Ranking {
  // An attached inverter may throw, which would cut a shared walk short for good.
  if (ufun.attachment !== undefined || baseOf(ufun.space).cardinality > MOST_SHARED) return new Ranking(ufun);
  const inverter = invert(ufun);
  if (!shared.has(inverter)) shared.set(inverter, new Ranking(ufun));
  return shared.get(inverter)!;
}
