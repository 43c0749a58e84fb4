import type { Outcome } from '@counteroffer/core';
import type { KnownUfuns } from './negotiator.ts';
import type { Seat, Settings } from './settings.ts';
import { shownUfun } from './shown-ufun.ts';

export function knownUfuns<O extends Outcome>(
  seats: readonly Seat<O>[],
  party: number,
  settings: Settings<O>,
): KnownUfuns<O> {
  const partyUfuns = settings.rules.showUfuns ? seats.map(({ ufun }) => shownUfun(ufun)) : undefined;
  // A session goes on only while it has two parties, so a newcomer always has more partners than one.
  const partnerUfun = settings.seats.length === 2 && party < 2 ? partyUfuns?.[1 - party] : undefined;
  return { ufun: seats[party]!.ufun, partnerUfun, partyUfuns };
}
