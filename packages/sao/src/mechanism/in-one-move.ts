import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkFunction, checkStrayOptions } from '@counteroffer/core/internal';
import { isPromise, type Move, proposalOf, responseOf } from './moves.ts';
import type { AsyncNegotiator, Negotiator, Proposal, Response, State } from './negotiator.ts';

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
export function inOneMove(move: (state: State) => Move | PromiseLike<Move>): AsyncNegotiator {
  checkStrayOptions('inOneMove', arguments, 1);
  checkFunction('inOneMove: the move', move);
  let counter: Proposal = null;
  let answeredStep = -1;
  const ask = <T>(state: State, take: (made: Move) => T): T | PromiseLike<T> => {
    const made = move(state);
    return isPromise(made) ? (made as PromiseLike<Move>).then(take) : take(made as Move);
  };
  const answer = (made: Move): Response => {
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

function opening(made: Move): Proposal {
  if (made === 'accept') throw new CounterofferError('negotiator-fault', 'There is no offer to accept.');
  return proposalOf(made);
}
