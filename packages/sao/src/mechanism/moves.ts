import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkOptions, show, showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { CALLBACKS } from './callbacks.ts';
import { sealData } from './data.ts';
import {
  type AsyncNegotiator,
  hasData,
  type OfferWithData,
  type Proposal,
  RESPONSES,
  type Response,
} from './negotiator.ts';

/** A whole turn in one value. An outcome, alone or with data, rejects what is on the table; so does `null`, offering nothing. */
export type Move<O extends Outcome = Outcome> = O | OfferWithData<O> | null | 'accept' | 'end' | 'leave' | 'noResponse';

const MOVE_WORDS = ['accept', 'end', 'leave', 'noResponse'];

// Checks on what negotiators hand back. Each throws the cause of a fault.

export function checkNegotiator<N extends Pick<AsyncNegotiator, 'onStart'>>(created: N): N {
  const { propose, respond }: Partial<AsyncNegotiator> = created ?? {};
  if (typeof propose === 'function' && typeof respond === 'function') return checkCallbackNames(created);
  disown(created);
  const hint = typeof propose === 'function' && respond === undefined ? ' Only defineStrategy fills in respond.' : '';
  throw breach(`A strategy must return an object with propose and respond, but returned ${show(created)}.${hint}`);
}

/** A misspelt callback would never be called, and not even the compiler objects to one. */
export function checkCallbackNames<N extends object>(negotiator: N): N {
  for (const key in negotiator) {
    if (!key.startsWith('on') || CALLBACKS.includes(key)) continue;
    if (!/^on[A-Z_]/.test(key) || typeof negotiator[key] !== 'function') continue;
    throw breach(`There is no callback ${show(key)}. The callbacks are ${CALLBACKS.join(', ')}.`);
  }
  return negotiator;
}

export function checkResponse(answer: unknown): Response {
  if (answer === 'reject' || RESPONSES.includes(answer as Response)) return answer as Response;
  throw breach(`respond must return one of ${showList(RESPONSES)}, but returned ${show(answer)}.`);
}

export function checkProposal<O extends Outcome>(answer: unknown, space: OutcomeSpace<O>): Proposal<O> {
  if (typeof answer === 'object') return answer === null ? null : checkOffer(answer as O, space);
  if (answer === 'end' || answer === 'leave' || answer === 'wait') return answer;
  throw breach(`propose must return an outcome, null, "end", "leave" or "wait", but returned ${show(answer)}.`);
}

export function checkMove<O extends Outcome>(move: unknown, space: OutcomeSpace<O>, hasOffer: boolean): Move<O> {
  if (typeof move === 'object') return move === null ? null : checkOffer(move as O, space);
  if (move === 'accept' && !hasOffer) throw new CounterofferError('invalid-option', 'There is no offer to accept.');
  if (MOVE_WORDS.includes(move as string)) return move as Move<O>;
  throw new CounterofferError(
    'invalid-option',
    `A move must be an outcome, null or one of ${showList(MOVE_WORDS)}, but is ${show(move)}.`,
  );
}

/** What a move says to an offer on the table. */
export function responseOf<O extends Outcome>(move: Move<O>): Response {
  return typeof move === 'string' ? move : 'reject';
}

/** What a move puts on the table, unless it accepts. */
export function proposalOf<O extends Outcome>(move: Move<O>): Proposal<O> {
  return move === 'accept' || move === 'noResponse' ? null : move;
}

function checkOffer<O extends Outcome>(offer: O | OfferWithData<O>, space: OutcomeSpace<O>): O | OfferWithData<O> {
  if (!hasData(offer)) return space.validate(offer);
  checkOptions('An offer with data', offer, ['outcome', 'data']);
  const outcome = space.validate(offer.outcome);
  return offer.data === undefined ? outcome : { outcome, data: sealData("An offer's data", offer.data) };
}

export function isPromise(answer: unknown): answer is PromiseLike<unknown> {
  return typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Keeps a promise that will never be awaited from failing the process when it rejects. */
export function disown(answer: unknown): void {
  if (isPromise(answer)) answer.then(undefined, () => {});
}

export function breach(message: string): CounterofferError {
  return new CounterofferError('negotiator-fault', message);
}
