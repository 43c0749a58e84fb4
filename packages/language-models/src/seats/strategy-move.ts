import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import {
  type AsyncTalkingNegotiator,
  dataOf,
  type OfferState,
  type State,
  type TalkingMove,
  withData,
  withoutData,
} from '@counteroffer/sao';
import type { Turn } from './turn.ts';

/** A negotiator's whole turn, held to the guard. The session checks the rest, and `inOneMove` passes 'wait' on. */
export async function strategyMove(turn: Turn, negotiator: AsyncTalkingNegotiator, state: State): Promise<TalkingMove> {
  const move = await wholeMove(negotiator, state);
  const bare = withoutData(move);
  const outcome = bare === 'accept' ? state.offer : typeof bare === 'object' ? bare : null;
  const objection = outcome && turn.objection(outcome, state);
  if (!objection) return move;
  const { strategy, fallback } = turn.seat.settings;
  const who = strategy ? `The strategy ${show(strategy.name)}` : `The fallback ${show(fallback!.name)}`;
  const message = `${who} ${bare === 'accept' ? 'accepted' : 'offered'} ${show(outcome)}. That deal ${objection}.`;
  throw new CounterofferError('negotiator-fault', message);
}

async function wholeMove(negotiator: AsyncTalkingNegotiator, state: State): Promise<TalkingMove> {
  if (state.offer === null) return (await negotiator.propose(state)) as TalkingMove;
  const response = await negotiator.respond(state as OfferState);
  if (withoutData(response) !== 'reject') return response as TalkingMove;
  const proposal = await negotiator.propose(state);
  return withData(proposal as TalkingMove, dataOf(proposal) ?? dataOf(response));
}
