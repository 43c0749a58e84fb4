// Which ufuns a negotiator knows of, and so which negotiators must hear when one changes.
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkChoice } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { KnownUfuns, NegotiatorCallbacks } from './negotiator.ts';
import type { AlternatingOffers } from './protocol.ts';
import { partyLabel, type Seat, type Settings } from './settings.ts';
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

/** The party itself, and its partners if they are shown what changes. A reserved value, say, stays private. */
export function concernedBy<O extends Outcome>(
  party: number,
  ufun: Ufun<O>,
  { rules, roster }: AlternatingOffers<O>,
): number[] {
  const isShown = rules.showUfuns && shownUfun(ufun).valuation !== shownUfun(roster.seats[party]!.ufun).valuation;
  return isShown ? [...roster.order] : [party];
}

export function checkUfunChange<O extends Outcome>(
  party: number,
  ufun: Ufun<O>,
  protocol: AlternatingOffers<O>,
  negotiators: readonly (NegotiatorCallbacks<O> | undefined)[],
): void {
  const { seats, order } = protocol.roster;
  checkChoice('setUfun: the party', party, order);
  checkUfun('setUfun', ufun);
  const label = (at: number) => partyLabel(seats[at]!, at);
  const refuse = (why: string) =>
    new CounterofferError('invalid-option', `Party ${label(party)} cannot be given this ufun: ${why}.`);
  if (!ufun.space.equals(seats[party]!.ufun.space)) throw refuse("it is over another outcome space than the session's");
  for (const told of concernedBy(party, ufun, protocol)) {
    if (typeof negotiators[told]?.onUfunChange === 'function') continue;
    const who = told === party ? 'its negotiator' : `party ${label(told)}, which is shown it under showUfuns,`;
    throw refuse(`${who} has no onUfunChange, and would go on with the old one`);
  }
}
