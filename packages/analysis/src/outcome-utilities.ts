import type { Outcome } from '@counteroffer/core';
import { sample } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { jointlyAllowed } from './jointly-allowed.ts';

const MOST_LISTED = 500_000;
const SAMPLE_SIZE = 20_000;

/** The utilities of many outcomes. */
export interface OutcomeUtilities {
  /** For each party, its utility of each outcome. */
  readonly utilities: readonly Float64Array[];
  /** False if the outcomes are a random sample of the space, as they are past 500,000. */
  readonly exact: boolean;
}

/** Outcomes that break a party's private constraint are left out. */
export function outcomeUtilities<O extends Outcome>(given: readonly Ufun<O>[]): OutcomeUtilities {
  const allowed = jointlyAllowed(given);
  if (allowed.ufuns === undefined)
    return { utilities: given.map(() => new Float64Array(0)), exact: allowed.isSurelyEmpty };
  const { ufuns } = allowed;
  const { space } = ufuns[0]!;
  if (isCountable(space) && space.cardinality <= MOST_LISTED) {
    return { utilities: ufuns.map((ufun) => ufun.valuation.tabulate(ufun.space)), exact: true };
  }
  // Without replacement, a countable space is sampled by index, which a tight constraint does not slow down.
  const outcomes = sample(space, SAMPLE_SIZE, { replacement: !isCountable(space) });
  const utilities = ufuns.map(({ valuation }) => Float64Array.from(outcomes, (outcome) => valuation.utility(outcome)));
  return { utilities, exact: false };
}
