import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Distribution, Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { ufunOfBeliefs } from '../beliefs/ufuns.ts';
import { checkQuery } from './check-query.ts';
import { andThen, Dialogue } from './dialogue.ts';
import { checkNarrowing, NARROWING_OPTIONS, Narrower, type NarrowingOptions } from './narrowing.ts';
import type { Query, Question } from './query.ts';
import { type AsyncUser, checkUser, type User } from './user.ts';

/** Questions to a user outside a negotiation. Await `ask` and `settle`, since the user may take time. */
export interface AsyncInterview<O extends Outcome = Outcome> {
  /** Every question so far, in order. */
  readonly questions: readonly Question<O>[];
  /** The sum of their charges. */
  readonly spent: number;
  /** The prior, narrowed by the answers so far. */
  readonly posterior: Ufun<O>;
  /** What a query would be charged, on average over its answers. */
  expectedCharge(query: Query<O>): number;
  /** Asks, pays and learns. An answer that contradicts what is known is charged, changes no belief, and throws. */
  ask(query: Query<O>): Question<O> | Promise<Question<O>>;
  /** Narrows down one outcome until it is settled, and gives the belief that is left. */
  settle(outcome: O, options?: NarrowingOptions): Distribution | Promise<Distribution>;
}

/** An interview with a user who answers at once. */
export interface Interview<O extends Outcome = Outcome> extends AsyncInterview<O> {
  ask(query: Query<O>): Question<O>;
  settle(outcome: O, options?: NarrowingOptions): Distribution;
}

/** Starts asking a user questions of your own choice, from what a prior says. */
export function createInterview<O extends Outcome>(prior: Ufun<O>, user: User<NoInfer<O>>): Interview<O>;
/** Starts an interview with a user who may answer with promises. */
export function createInterview<O extends Outcome>(prior: Ufun<O>, user: AsyncUser<NoInfer<O>>): AsyncInterview<O>;
export function createInterview<O extends Outcome>(prior: Ufun<O>, user: AsyncUser<O>): AsyncInterview<O> {
  checkStrayOptions('createInterview', arguments, 2);
  checkUfun('createInterview', prior);
  const dialogue = new Dialogue(prior, checkUser('createInterview: the user', user));
  const { knowledge } = dialogue;
  return {
    get questions() {
      return [...dialogue.questions];
    },
    get spent() {
      return dialogue.spent;
    },
    get posterior() {
      return ufunOfBeliefs(prior, [...knowledge.beliefs]);
    },
    expectedCharge: (query) => dialogue.expectedCharge(checkQuery('expectedCharge: the query', query, prior.space)),
    ask: (query) => dialogue.ask(checkQuery('ask: the query', query, prior.space), 0),
    settle(outcome, options = {}) {
      checkOptions('settle', options, NARROWING_OPTIONS);
      const index = knowledge.indexOf(outcome);
      const narrower = new Narrower(dialogue, checkNarrowing('settle', options));
      dialogue.unanswered.delete(index);
      return andThen(dialogue.askAll(narrower.settle(index), 0), () => knowledge.beliefs[index]!);
    },
  };
}
