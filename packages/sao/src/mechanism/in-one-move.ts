import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkFunction, checkStrayOptions } from '@counteroffer/core/internal';
import type { Data } from './data.ts';
import { isPromise, type Move, proposalOf, responseOf } from './moves.ts';
import type { AsyncNegotiator, Negotiator, State } from './negotiator.ts';
import type { AsyncTalkingNegotiator, TalkingNegotiator } from './talking.ts';
import { type TalkingMove, type TalkingProposal, type TalkingResponse, withoutData } from './with-data.ts';

/**
 * The `respond` and `propose` of a negotiator that answers and counters in one decision. `move` is called once a turn:
 * an outcome rejects what is on the table and replaces it. Spread the result to add callbacks.
 *
 * @example defineStrategy('firm', ({ ufun }) => inOneMove(({ offer }) => (ufun.evaluate(offer) > 0.9 ? 'accept' : best)))
 */
export function inOneMove<O extends Outcome = Outcome>(move: (state: State<O>) => Move<NoInfer<O>>): Negotiator<O>;
/** As above, for a move that may be a promise. */
export function inOneMove<O extends Outcome = Outcome>(
  move: (state: State<O>) => Move<NoInfer<O>> | PromiseLike<Move<NoInfer<O>>>,
): AsyncNegotiator<O>;
/** As above, for a move that may carry data: `inOneMove<Deal, Chat>(…)`. */
export function inOneMove<O extends Outcome, Sends = Data, Reads = Sends>(
  move: (state: State<O, NoInfer<Reads>>) => TalkingMove<NoInfer<O>, NoInfer<Sends>>,
): TalkingNegotiator<O, Sends, Reads>;
/** As above, for a move that may carry data and be a promise. */
export function inOneMove<O extends Outcome, Sends = Data, Reads = Sends>(
  move: (
    state: State<O, NoInfer<Reads>>,
  ) => TalkingMove<NoInfer<O>, NoInfer<Sends>> | PromiseLike<TalkingMove<NoInfer<O>, NoInfer<Sends>>>,
): AsyncTalkingNegotiator<O, Sends, Reads>;
/** The second overload again, since `ReturnType<typeof inOneMove>` reads the last. */
export function inOneMove<O extends Outcome = Outcome>(
  move: (state: State<O>) => Move<NoInfer<O>> | PromiseLike<Move<NoInfer<O>>>,
): AsyncNegotiator<O>;
export function inOneMove(move: (state: State) => TalkingMove | PromiseLike<TalkingMove>): AsyncTalkingNegotiator {
  checkStrayOptions('inOneMove', arguments, 1);
  checkFunction('inOneMove: the move', move);
  let counter: TalkingProposal = null;
  let answeredStep = -1;
  const ask = <T>(state: State, take: (made: TalkingMove) => T): T | PromiseLike<T> => {
    const made = move(state);
    return isPromise(made) ? (made as PromiseLike<TalkingMove>).then(take) : take(made as TalkingMove);
  };
  const answer = (made: TalkingMove): TalkingResponse => {
    counter = proposalOf(made);
    return responseOf(made);
  };
  return {
    respond(state) {
      answeredStep = state.step;
      return ask(state, answer);
    },
    propose(state) {
      if (state.offer === null) return ask(state, opening);
      // A wrapper may reject in its place. The counter-offer of an earlier turn must not serve then.
      return answeredStep === state.step ? counter : ask({ ...state, offer: null }, opening);
    },
  };
}

function opening(made: TalkingMove): TalkingProposal {
  if (withoutData(made) === 'accept') throw new CounterofferError('negotiator-fault', 'There is no offer to accept.');
  return proposalOf(made);
}
