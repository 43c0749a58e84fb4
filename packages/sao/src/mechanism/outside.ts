import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { partyLabel, type Seat } from './settings.ts';
import type { Strategy } from './strategy.ts';

// Never asked: drivers stop at such a seat.
const OUTSIDE: Strategy = {
  name: 'outside',
  create: () => ({ propose: () => 'wait', respond: () => 'wait', onUfunChange() {} }),
};

/** Stands in for the strategy of a party whose moves come through `session.play`: a person, a learner or a server. */
export function outside(): Strategy {
  checkStrayOptions('outside', arguments, 0);
  return Object.freeze(OUTSIDE);
}

export function isOutside(strategy: unknown): boolean {
  return strategy === OUTSIDE;
}

export function refuseOutside<O extends Outcome>(seat: Seat<O>, party: number): void {
  if (!isOutside(seat.strategy)) return;
  throw new CounterofferError(
    'invalid-option',
    `Party ${partyLabel(seat, party)} is played from outside. Use createSession, with session.advance and session.play.`,
  );
}
