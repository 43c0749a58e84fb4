import type { Outcome, Time } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkTime } from '../discount.ts';
import { checkUfun, type Ufun } from '../ufun.ts';
import { listOutcomes } from '../utility-array.ts';

/** Outcomes that are worth exactly the same. */
export interface Tier<T> {
  readonly utility: number;
  /** In the order in which they were given. */
  readonly outcomes: T[];
  /** Where each of them stood among the outcomes given. */
  readonly indices: number[];
}

/** Groups outcomes by utility, from the best to the worst. `null` stands for no deal. */
export function rank<O extends Outcome, T extends O | null>(
  ufun: Ufun<O>,
  outcomes: Iterable<T>,
  time?: Time | number,
): Tier<T>[] {
  checkStrayOptions('rank', arguments, 3);
  checkUfun('rank', ufun);
  checkTime('rank', ufun.discounts, time);
  const tiers = new Map<number, Tier<T>>();
  for (const [index, outcome] of listOutcomes('rank', outcomes).entries()) {
    const utility = ufun.evaluate(outcome, time);
    const tier = tiers.get(utility) ?? { utility, outcomes: [], indices: [] };
    tier.outcomes.push(outcome);
    tier.indices.push(index);
    tiers.set(utility, tier);
  }
  return [...tiers.values()].sort((a, b) => b.utility - a.utility);
}
