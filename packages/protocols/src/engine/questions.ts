// How each kind of question is put to a party, and what its answer does to the session.
import type { Outcome } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { type AsyncNegotiator, type Data, dataOf, type Offer, withoutData } from '@counteroffer/sao';
import { breach, checkProposal, checkResponse, hasData, isMoveWithData } from '@counteroffer/sao/internal';
import type { OfferingRule } from './session.ts';
import type { Trace } from './trace.ts';

/** A kind of question. What differs from one asking to the next is in `about`, so that none needs a closure. */
export interface Question<About, T> {
  method(about: About): string;
  put(negotiator: AsyncNegotiator, party: number, about: About, trace: Trace): unknown;
  /** Throws if the answer is not allowed. */
  take(answer: unknown, party: number, about: About, trace: Trace): T;
  /** What a fault gives under `onFault: 'skip'`. */
  readonly skipped: T;
}

export const PROPOSE: Question<OfferingRule | undefined, Offer | null> = {
  method: () => 'propose',
  put: (negotiator, party, _, trace) => negotiator.propose(trace.stateOf(party, undefined)),
  take(answer, party, rule, trace) {
    const proposal = checkProposal<Outcome>(answer, trace.space);
    if (proposal === null || typeof proposal === 'string') return offerNothing(proposal, undefined, party, trace);
    if (isMoveWithData(proposal)) return offerNothing(proposal.move, proposal.data as Data, party, trace);
    const isWithData = hasData(proposal);
    const outcome = isWithData ? proposal.outcome : proposal;
    trace.checkAllowed(outcome);
    if (rule !== undefined && !rule(outcome, party)) return trace.pass(party);
    return trace.addOffer(party, outcome, isWithData ? proposal.data : undefined);
  },
  skipped: null,
};

export const RESPOND: Question<Offer, boolean> = {
  method: () => 'respond',
  put: (negotiator, party, offer, trace) => negotiator.respond(trace.stateOf(party, offer)),
  take(answer, party, offer, trace) {
    if (answer === 'accept' || answer === 'reject') return trace.addResponse(party, offer, answer === 'accept');
    const response = checkResponse(answer);
    const [word, data] = [withoutData(response), dataOf(response)];
    if (word === 'accept' || word === 'reject') return trace.addResponse(party, offer, word === 'accept', data);
    checkEnd('respond', word);
    trace.walkAway(party, data);
    return false;
  },
  skipped: false,
};

export interface Call {
  readonly method: string;
  readonly fields: object;
  readonly check: (answer: unknown) => unknown;
}

export const CALL: Question<Call, unknown> = {
  method: ({ method }) => method,
  put: (negotiator, party, { method, fields }, { timeline }) =>
    Reflect.apply(Reflect.get(negotiator, method), negotiator, [
      Object.assign(timeline.timeOf(party, timeline.step), fields),
    ]),
  take: (answer, _, { check }) => check(answer),
  skipped: null,
};

function offerNothing(word: string | null, data: Data | undefined, party: number, trace: Trace): null {
  if (word === null) return trace.pass(party, data);
  checkEnd('propose', word);
  return trace.walkAway(party, data);
}

function checkEnd(method: string, word: string): void {
  if (word === 'end') return;
  throw breach(`${method} returned ${show(word)}, which only alternating offers allows.`);
}
