// Data on any move: how it is attached to an answer, and taken off again.
import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { type Data, sealMessage } from './data.ts';
import { hasData, type MoveWithData, type OfferWithData, type Response } from './negotiator.ts';

type WithOrWithout<M extends Response | null, D> = M | MoveWithData<M, D>;
type ProposalWord = 'end' | 'leave' | 'wait' | null;
type MoveWord = 'accept' | 'end' | 'leave' | 'noResponse' | null;

/** A response, alone or with data. */
export type TalkingResponse<D = Data> = WithOrWithout<Response, D>;
/** A proposal, alone or with data. */
export type TalkingProposal<O extends Outcome = Outcome, D = Data> =
  O | OfferWithData<O, D> | WithOrWithout<ProposalWord, D>;
/** A whole turn, alone or with data. */
export type TalkingMove<O extends Outcome = Outcome, D = Data> = O | OfferWithData<O, D> | WithOrWithout<MoveWord, D>;

type AnyAnswer<D> = TalkingProposal<Outcome, D> | TalkingResponse<D> | TalkingMove<Outcome, D>;

/**
 * A response, or a turn with no offer, with a copy of the data in place of any that it had. `undefined` is no data.
 *
 * @example respond: () => withData('accept', { text: 'Deal.' })
 */
export function withData<M extends Response | null, const D>(
  move: WithOrWithout<M, unknown>,
  data: D | undefined,
): WithOrWithout<M, D>;
/** As above, for an offer. */
export function withData<const O extends Outcome, const D>(
  move: O | OfferWithData<O, unknown>,
  data: D | undefined,
): O | OfferWithData<O, D>;
/** As above, for whatever `propose` has returned. */
export function withData<const O extends Outcome, const D>(
  move: TalkingProposal<O, unknown>,
  data: D | undefined,
): TalkingProposal<O, D>;
/** As above, for a whole turn. */
export function withData<const O extends Outcome, const D>(
  move: TalkingMove<O, unknown>,
  data: D | undefined,
): TalkingMove<O, D>;
export function withData(move: AnyAnswer<unknown>, data: unknown): AnyAnswer<unknown> {
  checkStrayOptions('withData', arguments, 2);
  const bare = withoutData(move as TalkingMove<Outcome, unknown>);
  if (data === undefined) return bare;
  // Either would otherwise pass for a turn with no offer, or for an outcome.
  if (bare === undefined || typeof (bare as { then?: unknown } | null)?.then === 'function')
    throw invalidOption('withData: the move', 'an outcome, a word or null, and awaited if it is a promise', bare);
  const sealed = sealMessage(data);
  if (typeof bare === 'object' && bare !== null) return { outcome: bare, data: sealed };
  return { outcome: null, move: bare, data: sealed };
}

/** A response as its word alone, to be compared. */
export function withoutData<M extends Response | null>(move: WithOrWithout<M, unknown>): M;
/** A proposal as its outcome, its word or `null`. */
export function withoutData<O extends Outcome>(move: TalkingProposal<O, unknown>): O | ProposalWord;
/** A whole turn as its outcome, its word or `null`. */
export function withoutData<O extends Outcome>(move: TalkingMove<O, unknown>): O | MoveWord;
export function withoutData(move: AnyAnswer<unknown>): AnyAnswer<unknown> {
  checkStrayOptions('withoutData', arguments, 1);
  if (isMoveWithData(move)) return move.move ?? null;
  return typeof move === 'object' && move !== null && hasData(move) ? move.outcome : move;
}

/** The data that a move carries, if any. */
export function dataOf<D = Data>(move: AnyAnswer<D>): D | undefined {
  checkStrayOptions('dataOf', arguments, 1);
  if (isMoveWithData(move)) return move.data as D;
  return typeof move === 'object' && move !== null && hasData<Outcome, D>(move) ? move.data : undefined;
}

export function isMoveWithData(answer: unknown): answer is MoveWithData<Response | null, unknown> {
  return typeof answer === 'object' && answer !== null && (answer as MoveWithData).outcome === null;
}
