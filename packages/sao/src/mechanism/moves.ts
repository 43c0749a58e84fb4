import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkOptions, isRecord, show, showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { CALLBACKS } from './callbacks.ts';
import { sealData, sealMessage } from './data.ts';
import type { MoveWithData } from './negotiator.ts';
import { type AsyncNegotiator, hasData, type OfferWithData, RESPONSES, type Response } from './negotiator.ts';
import { isMoveWithData, type TalkingMove, type TalkingProposal, type TalkingResponse } from './with-data.ts';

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

export function checkResponse(answer: unknown): TalkingResponse {
  if (answer === 'reject' || RESPONSES.includes(answer as Response)) return answer as Response;
  if (isMoveWithData(answer) && RESPONSES.includes(answer.move!)) return checkData(answer) as TalkingResponse;
  const hint =
    isRecord(answer) && 'data' in answer && !isMoveWithData(answer)
      ? " To add data, return withData('accept', data)."
      : '';
  throw breach(`respond must return one of ${showList(RESPONSES)}, but returned ${show(wordOf(answer))}.${hint}`);
}

export function checkProposal<O extends Outcome>(answer: unknown, space: OutcomeSpace<O>): TalkingProposal<O> {
  if (typeof answer === 'object' && answer !== null && !isMoveWithData(answer)) return checkOffer(answer as O, space);
  const word = wordOf(answer);
  if (word === null || word === 'end' || word === 'leave' || word === 'wait')
    return checkData(answer) as TalkingProposal<O>;
  throw breach(`propose must return an outcome, null, "end", "leave" or "wait", but returned ${show(word)}.`);
}

export function checkMove<O extends Outcome>(move: unknown, space: OutcomeSpace<O>, hasOffer: boolean): TalkingMove<O> {
  if (typeof move === 'object' && move !== null && !isMoveWithData(move)) return checkOffer(move as O, space);
  const word = wordOf(move);
  if (word === 'accept' && !hasOffer) throw new CounterofferError('invalid-option', 'There is no offer to accept.');
  if (word === null || MOVE_WORDS.includes(word as string)) return checkData(move) as TalkingMove<O>;
  throw new CounterofferError(
    'invalid-option',
    `A move must be an outcome, null or one of ${showList(MOVE_WORDS)}, but is ${show(word)}.`,
  );
}

/** What a move says to an offer on the table. */
export function responseOf<O extends Outcome>(move: TalkingMove<O>): TalkingResponse {
  if (typeof move === 'string') return move;
  return isMoveWithData(move) && typeof move.move === 'string' ? (move as MoveWithData<Response>) : 'reject';
}

/** What a move puts on the table, unless it accepts. */
export function proposalOf<O extends Outcome>(move: TalkingMove<O>): TalkingProposal<O> {
  const word = wordOf(move);
  if (word === 'accept' || move === 'noResponse') return null;
  return (word === 'noResponse' ? { ...(move as MoveWithData), move: null } : move) as TalkingProposal<O>;
}

function wordOf(answer: unknown): unknown {
  return isMoveWithData(answer) ? (answer.move ?? null) : answer;
}

/** For an answer whose word is valid. */
function checkData(answer: unknown): unknown {
  if (!isMoveWithData(answer)) return answer;
  checkOptions('A move with data', answer, ['outcome', 'move', 'data']);
  const move = answer.move ?? null;
  return answer.data === undefined ? move : { outcome: null, move, data: sealMessage(answer.data) };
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
