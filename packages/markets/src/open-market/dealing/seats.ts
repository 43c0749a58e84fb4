import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkFunction, invalidOption, isRecord } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Bargainer } from '../../core/agents/guard.ts';
import { blankUfun, type Meeting, partyOf } from '../../core/negotiation/negotiations.ts';
import type { Member } from '../market/member.ts';
import type { Participation } from '../trade/negotiation.ts';
import { conceder } from '../traders/conceder.ts';

/** A trader, ready to negotiate. */
export interface Seat<O extends Outcome> {
  readonly member: Member;
  readonly bargainer: Bargainer<O>;
}

const blanks = new WeakMap<object, unknown>();

/** Throws if the trader's participation is unsound. */
export function seatOf<O extends Outcome>(member: Member, given: Participation<O>, space: OutcomeSpace<O>): Seat<O> {
  if (!isRecord(given as unknown) || !('utility' in given || 'ufun' in given)) {
    throw invalidOption('A participation', '{ utility } or { ufun, strategy }', given);
  }
  if ('utility' in given) return { member, bargainer: { ufun: blankOn(space), strategy: conceder(given) } };
  const { ufun, strategy } = given;
  checkUfun('A participation', ufun);
  checkFunction("A participation's strategy.create", strategy?.create);
  if (!ufun.space.equals(space))
    throw new CounterofferError('invalid-option', "Its ufun is not over the negotiation's space.");
  return { member, bargainer: { ufun, strategy } };
}

/** The first makes the first offer. */
export function meetingOf<O extends Outcome>(
  [first, second]: readonly [Seat<O>, Seat<O>],
  space: OutcomeSpace<O>,
  onEnd: Meeting<O>['onEnd'],
): Meeting<O> {
  const party = ({ member, bargainer }: Seat<O>) => partyOf(member.guard, bargainer, blankOn(space));
  return { guards: [first.member.guard, second.member.guard], parties: [party(first), party(second)], onEnd };
}

/** Notes a seat that gets no session, in case a controller is waiting for it. */
export function leaveEmpty<O extends Outcome>({ member, bargainer }: Seat<O>): void {
  member.guard.attempt('as its seat was left empty', () => member.guard.noteSeat(bargainer));
}

function blankOn<O extends Outcome>(space: OutcomeSpace<O>): Ufun<O> {
  if (!blanks.has(space)) blanks.set(space, blankUfun(space));
  return blanks.get(space) as Ufun<O>;
}
