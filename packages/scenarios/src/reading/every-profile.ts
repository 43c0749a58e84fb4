// Release 1.0.0 read every profile of a folder against the chosen domain, and stored tournaments hold those parties.
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Profile, Scenario } from '../scenario.ts';

/** By space, because that outlives a renaming of the scenario. */
const readers = new WeakMap<OutcomeSpace, () => readonly Profile[] | undefined>();

export function offerEveryProfile(space: OutcomeSpace, read: () => readonly Profile[] | undefined): void {
  readers.set(space, read);
}

/** The scenario with the profiles of its folder's other domains too, if they can all be read against its own. */
export function withEveryProfile(scenario: Scenario): Scenario {
  const profiles = readers.get(scenario.space)?.();
  return profiles ? { ...scenario, profiles } : scenario;
}
