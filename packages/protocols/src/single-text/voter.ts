import type { Outcome, Time } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { AsyncNegotiator, NegotiatorContext } from '@counteroffer/sao';
import { checkName, type NameOption, nameOf } from '@counteroffer/sao/internal';

/** What a voter sees of a step. */
export interface Ballot<O extends Outcome = Outcome> extends Time {
  readonly proposal: O;
  /** What the proposal would replace, or `null` while there is no text. */
  readonly text: O | null;
}

/** One party's decision maker in one session of single text. Promises need `negotiateAsync`. */
export interface Voter<O extends Outcome = Outcome> extends Omit<AsyncNegotiator<O>, 'propose' | 'respond'> {
  /** Whether the proposal is to become the text. */
  vote(ballot: Ballot<O>): boolean | PromiseLike<boolean>;
  /** Told after each vote whether all were in favour. */
  hear?(result: Ballot<O> & { readonly isAdopted: boolean }): unknown;
  /** Whether the final text is to be the agreement. */
  confirm(state: Time & { readonly text: O }): boolean | PromiseLike<boolean>;
}

/** A way to vote. It holds no state, and goes where a party's strategy does. */
export interface VotingStrategy<O extends Outcome = Outcome> {
  readonly name: string;
  readonly create: (context: NegotiatorContext<O>) => Voter<O>;
}

/** Defines a way to vote in single text. `create` runs once for each session, as in `defineStrategy`. */
export function defineVoter<O extends Outcome = Outcome>(
  name: string,
  create: (context: NegotiatorContext<O>) => Voter<NoInfer<O>>,
): VotingStrategy<O> {
  checkStrayOptions('defineVoter', arguments, 2);
  return Object.freeze({
    name: checkName('defineVoter: the name', name),
    create: checkFunction('defineVoter: create', create),
  });
}

/**
 * The voter of a party that names none. It votes for what is strictly better than the text, or than no deal while there
 * is none, and confirms a rational text.
 */
export function greedyVoter(options: NameOption = {}): VotingStrategy {
  checkStrayOptions('greedyVoter', arguments, 1);
  checkOptions('greedyVoter', options, ['name']);
  return defineVoter(nameOf('greedyVoter', options), ({ ufun }) => ({
    vote: (ballot) => ufun.compare(ballot.proposal, ballot.text, ballot) > 0,
    confirm: (state) => ufun.isRational(state.text, state),
  }));
}
