import type { Outcome } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
} from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { preferencesOf, type Query, type Reply } from './query.ts';

/** What comes with a query. */
export interface Occasion {
  /** The step of the negotiation; 0 outside one. */
  readonly step: number;
  /** What the earlier questions of this session have cost. */
  readonly spent: number;
  /** Fires when the session ends, after which no answer counts. */
  readonly signal: AbortSignal;
}

/** Someone who may answer with promises. A user holds no state, and so serves any number of sessions. */
export interface AsyncUser<O extends Outcome = Outcome> {
  /** The fee for each question, in utility. */
  readonly cost: number;
  /** The true utilities, if they are known. Only the final score and the full-knowledge baseline read them. */
  readonly truth?: Ufun<O>;
  answer(query: Query<O>, occasion: Occasion): Reply | PromiseLike<Reply>;
}

/** Someone who answers at once. */
export interface User<O extends Outcome = Outcome> extends AsyncUser<O> {
  answer(query: Query<O>, occasion: Occasion): Reply;
}

/** What asking a user costs. */
export interface UserOptions {
  /** The fee for each question, in utility. Default: 0. */
  readonly cost?: number;
}

/** A user who knows the true utilities, and gives the first answer that holds, or none. */
export function simulatedUser<O extends Outcome>(truth: Ufun<O>, options: UserOptions = {}): User<O> {
  checkStrayOptions('simulatedUser', arguments, 2);
  checkUfun('simulatedUser', truth);
  return Object.freeze({
    cost: feeOf('simulatedUser', options),
    truth,
    answer: (query: Query<O>) => truthfulReply(truth, query),
  });
}

/** A person, or anything else that takes time to answer. Their elicitor plays under `negotiateAsync`. */
export function realUser<O extends Outcome = Outcome>(
  answer: AsyncUser<O>['answer'],
  options: UserOptions = {},
): AsyncUser<O> {
  checkStrayOptions('realUser', arguments, 2);
  return Object.freeze({ cost: feeOf('realUser', options), answer: checkFunction('realUser: answer', answer) });
}

function feeOf(owner: string, options: UserOptions): number {
  checkOptions(owner, options, ['cost']);
  return checkNumber(`${owner}: cost`, options.cost ?? 0, { min: 0 });
}

function truthfulReply<O extends Outcome>(truth: Ufun<O>, query: Query<O>): Reply {
  if (query.kind === 'value') return truth.evaluate(query.outcome);
  let position: number;
  if (query.kind === 'range') {
    const utility = truth.evaluate(query.outcome);
    position = query.answers.findIndex(({ min = -Infinity, max = Infinity }) => min <= utility && utility <= max);
  } else {
    position = query.answers.findIndex((_, at) =>
      preferencesOf(query, at).every(({ better, worse, isStrict }) => truth.compare(better, worse) >= Number(isStrict)),
    );
  }
  return position < 0 ? null : position;
}

export function checkUser<U extends Pick<AsyncUser, 'cost'>>(label: string, user: U): U {
  const { answer, cost, truth }: Partial<AsyncUser> = user ?? {};
  if (typeof answer !== 'function') throw invalidOption(label, 'made by simulatedUser or realUser', user);
  checkNumber(`${label}: cost`, cost, { min: 0 });
  if (truth !== undefined) checkUfun(label, truth);
  return user;
}
