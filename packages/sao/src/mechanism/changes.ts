// What can be changed in a session under way: a party may join, or get another ufun.
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkChoice, messageOf } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { knownUfuns } from './known-ufuns.ts';
import type { NegotiatorCallbacks } from './negotiator.ts';
import type { AlternatingOffers } from './protocol.ts';
import { partyLabel, type Seat } from './settings.ts';
import { shownUfun } from './shown-ufun.ts';
import type { TurnRunner } from './turn-runner.ts';

/** If the newcomer's negotiator cannot be set up, this throws and nothing changes. */
export function seatNewcomer<O extends Outcome>(runner: TurnRunner<O>, seat: Seat<O>): void {
  const { protocol } = runner;
  const party = protocol.roster.seats.length;
  try {
    runner.create([...protocol.roster.seats, seat], party, protocol.roster.order.length + 1);
  } catch (cause) {
    const message = `Party ${partyLabel(seat, party)} failed while being set up: ${messageOf(cause)}`;
    throw new CounterofferError('negotiator-fault', message, { cause });
  }
  protocol.join(seat);
  if (protocol.hasStarted) runner.callBack(party, { type: 'start', step: protocol.step });
}

/** A negotiator that fails to take the ufun in ends the session, as it cannot play by it. */
export function changeUfun<O extends Outcome>(runner: TurnRunner<O>, party: number, ufun: Ufun<O>): void {
  const { protocol, settings } = runner;
  const concerned = concernedBy(party, ufun, protocol);
  protocol.setUfun(party, ufun);
  for (const told of concerned) {
    const ufuns = knownUfuns(protocol.roster.seats, told, settings);
    try {
      runner.negotiators[told]!.onUfunChange!(ufuns, protocol.timeOf(told, protocol.step));
    } catch (cause) {
      runner.faults.inCallback(told, `on hearing of a new ufun in step ${protocol.step}`, cause);
      protocol.end('fault', told);
    }
  }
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

/** The party itself, and its partners if they are shown what changes. A reserved value, say, stays private. */
function concernedBy<O extends Outcome>(
  party: number,
  ufun: Ufun<O>,
  { rules, roster }: AlternatingOffers<O>,
): number[] {
  const isShown = rules.showUfuns && shownUfun(ufun).valuation !== shownUfun(roster.seats[party]!.ufun).valuation;
  return isShown ? [...roster.order] : [party];
}
