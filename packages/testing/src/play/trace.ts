import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { Data, NegotiationResult, State } from '@counteroffer/sao';
import { hasTerms } from './terms.ts';

/** What a turn came to. 'decline' is offering nothing; 'fault' is an exception or a move that is not allowed. */
export type Action = 'offer' | 'accept' | 'decline' | 'end' | 'leave' | 'noResponse' | 'wait' | 'fault';

/** One party's turn. */
export interface PlayedMove<O extends Outcome = Outcome> {
  readonly party: number;
  /** What the party saw. */
  readonly state: State<O>;
  readonly action: Action;
  /** What it offered or accepted, if anything. */
  readonly outcome: O | null;
  /** What that outcome is worth, undiscounted, to the strategy under test. */
  readonly utility: number | null;
  /** What it sent with the move, if anything. */
  readonly data?: Data;
  /** What it sent with the rejection that came before its proposal, if anything. */
  readonly rejectionData?: Data;
}

/** A session, seen from the seat of the strategy under test. */
export interface Trace<O extends Outcome = Outcome> {
  readonly ufun: Ufun<O>;
  /** The strategy's seat. */
  readonly party: number;
  /** Every party's moves, in order. */
  readonly moves: readonly PlayedMove<O>[];
  /** The strategy's moves alone. */
  readonly ownMoves: readonly PlayedMove<O>[];
  readonly result: NegotiationResult<O>;
}

/** The index of the first move in which two sessions differ, or -1. */
export function firstDifference({ moves }: Pick<Trace, 'moves'>, { moves: others }: Pick<Trace, 'moves'>): number {
  for (let at = 0; at < Math.max(moves.length, others.length); at++) {
    const [one, other] = [moves[at], others[at]];
    if (!one || !other || !isSameMove(one, other)) return at;
  }
  return -1;
}

function isSameMove(one: PlayedMove, other: PlayedMove): boolean {
  if (one.action !== other.action || one.party !== other.party || one.state.step !== other.state.step) return false;
  const isSameOutcome =
    one.outcome === other.outcome || (hasTerms(one.outcome!, other.outcome!) && hasTerms(other.outcome!, one.outcome!));
  return isSameOutcome && isSameData(one.data, other.data) && isSameData(one.rejectionData, other.rejectionData);
}

function isSameData(one: Data | undefined, other: Data | undefined): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}
