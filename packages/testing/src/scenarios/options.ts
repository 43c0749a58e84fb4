import type { Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { type AwkwardCases, excludedBy, type Universe } from './awkward.ts';

/** What to hold fixed in generated scenarios, and what to leave out of them. */
export interface ArbitraryOptions<O extends Outcome = Outcome> {
  /** Generates ufuns on this space alone, for a strategy that knows its issues. */
  readonly space?: OutcomeSpace<O>;
  /** Uses this ufun alone, and generates only deadlines, seats and partners. */
  readonly ufun?: Ufun<O>;
  /** Turns kinds of awkward case on or off, as in `{ continuous: false }`. */
  readonly cases?: AwkwardCases;
}

export function universeOf(owner: string, { space, ufun, cases }: ArbitraryOptions, isStrict = false): Universe {
  if (space !== undefined) checkSpace(owner, space);
  if (ufun !== undefined) checkUfun(owner, ufun);
  if (space && ufun && !space.equals(ufun.space)) {
    throw invalidOption(
      `${owner}: space`,
      "the ufun's own space, or left out",
      space.issues.map(({ name }) => name),
    );
  }
  return { space, ufun, excluded: excludedBy(`${owner}: cases`, cases, isStrict) };
}
