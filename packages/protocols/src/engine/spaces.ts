import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { ConstrainedSpace } from '@counteroffer/outcomes/internal';

/** Where a session without a deadline stops, if nothing else bounds it. Its offers then take up to a few hundred MB. */
export const MOST_STEPS = 100_000;

/** A space without its constraints, whose size is known without counting. */
export function baseOf(space: OutcomeSpace): OutcomeSpace {
  return space instanceof ConstrainedSpace ? space.base : space;
}

export function checkFinite(owner: string, space: OutcomeSpace): void {
  if (baseOf(space).cardinality === Infinity) checkFiniteIssues(owner, space);
}

export function checkFiniteIssues(owner: string, { issues }: OutcomeSpace): void {
  const endless = issues.find(({ size }) => size === Infinity);
  if (endless === undefined) return;
  throw new CounterofferError(
    'unsupported',
    `${owner} needs finite issues, but ${show(endless.name)} is ${endless.kind}. Build the ufuns on discretize(space).`,
  );
}
