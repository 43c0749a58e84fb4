import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import type { Ending } from '../mechanism/ending.ts';
import { checkMove, type Move, proposalOf, responseOf } from '../mechanism/moves.ts';
import type { Negotiator, NegotiatorContext, Proposal, Response, State } from '../mechanism/negotiator.ts';
import { WAITER, type Waiter } from '../mechanism/seat-hooks.ts';
import { type TalkingMove, withoutData } from '../mechanism/with-data.ts';
import type { Commitments } from './commitments.ts';
import type { ControllerContext, ControllerRules, Thread } from './thread.ts';

/** A thread in which it is the controller's turn. */
export interface BatchItem<O extends Outcome = Outcome, C = unknown> {
  readonly thread: Thread<O, C>;
  /** The state as the turn came. */
  readonly state: State<O>;
  /** The offer to answer; `null` if the partner has made no new one, and then there is nothing to accept. */
  readonly offer: O | null;
}

/** How a synchronised controller decides. `M` is `TalkingMove<O>` for rules that send data with any move. */
export interface SyncRules<O extends Outcome = Outcome, C = unknown, M = Move<O>> {
  /** The opening move of a thread in which it moves first. Default: its best outcome. */
  open?(thread: Thread<O, C>, state: State<O>): M;
  /** A move for each item, in the same order. */
  answer(batch: readonly BatchItem<O, C>[]): readonly M[];
  onStart?(thread: Thread<O, C>): void;
  onEnd?(thread: Thread<O, C>, ending: Ending<O>): void;
  /** As in `ControllerRules`. */
  onIdle?(): void;
}

/**
 * Holds each thread at its turn, by waiting, until all have come to theirs; then runs the batch rule once and hands
 * each its answer.
 */
export class Batching<O extends Outcome, C> implements ControllerRules<O, C> {
  readonly active: ReadonlySet<Thread<O, C>>;
  readonly rules: SyncRules<O, C, TalkingMove<O>>;
  readonly commitments: Commitments | undefined;
  /** The threads that wait for a batch, in the order in which they came. */
  readonly ready = new Map<BatchedNegotiator<O, C>, BatchItem<O, C>>();

  constructor({ active }: ControllerContext<O, C>, rules: SyncRules<O, C, TalkingMove<O>>, commitments?: Commitments) {
    this.active = active;
    this.rules = rules;
    this.commitments = commitments;
  }

  join(thread: Thread<O, C>, { maxWait = Infinity }: NegotiatorContext<O>): Negotiator<O> {
    return new BatchedNegotiator(this, thread, maxWait);
  }

  onIdle(): void {
    this.rules.onIdle?.();
  }

  /** If the rule fails, the threads stay ready. */
  run(): void {
    // An offer in an ended thread must not be chosen over the others, as it can no longer be accepted.
    for (const [negotiator, { thread }] of this.ready) if (thread.isEnded) this.ready.delete(negotiator);
    const batch = Object.freeze([...this.ready.values()]);
    const negotiators = [...this.ready.keys()];
    const moves = this.rules.answer(batch);
    if (!Array.isArray(moves)) throw invalidOption('The answer to a batch', 'an array of moves', moves);
    if (moves.length !== batch.length) {
      const message = `A batch of ${batch.length} needs as many moves, but got ${moves.length}.`;
      throw new CounterofferError('negotiator-fault', message);
    }
    this.ready.clear();
    for (const [at, negotiator] of negotiators.entries()) negotiator.plan(moves[at], batch[at]!.offer !== null);
  }
}

/**
 * One thread of a synchronised controller. Its commitment lapses as it comes to its turn: nobody else can move there,
 * and whatever it answers, short of accepting or 'noResponse', withdraws what it stood behind.
 */
class BatchedNegotiator<O extends Outcome, C> implements Negotiator<O>, Waiter {
  readonly #batching: Batching<O, C>;
  readonly #thread: Thread<O, C>;
  readonly #maxWait: number;
  /** Where it stands in its turn: yet to come to it, waiting for a batch, or with an answer to collect. */
  #stage: 'away' | 'ready' | 'answered' = 'away';
  #move: TalkingMove<O> = null;
  #mayAccept = false;
  /** An exception that is held back until `propose`. */
  #failure: { readonly cause: unknown } | undefined;
  #hasMoved = false;
  /** Whether the offer on the table is its own, and whether that offer has been in a batch. */
  #isOwnOffer = false;
  #isJudged = false;
  #waits = 0;
  #excused = 0;
  #isHurried = false;

  constructor(batching: Batching<O, C>, thread: Thread<O, C>, maxWait: number) {
    this.#batching = batching;
    this.#thread = thread;
    this.#maxWait = maxWait;
    // As a field with a computed name, it would keep this class in every bundle.
    Object.assign(this, { [WAITER]: this });
  }

  respond(state: State<O>): Response {
    this.#failure = undefined;
    try {
      return this.#decide(state) ? (responseOf(this.#move) as Response) : 'wait';
    } catch (cause) {
      if (!state.alreadyAccepted) throw cause;
      // Withdraws first, since a skipped fault would leave a lapsed commitment standing.
      this.#failure = { cause };
      return 'reject';
    }
  }

  propose(state: State<O>): Proposal<O> {
    if (state.offer === null && !this.#decide(state)) return 'wait';
    if (state.offer !== null && this.#failure !== undefined) throw this.#failure.cause;
    const bare = withoutData(this.#move);
    if (typeof bare === 'object' && bare !== null) {
      this.#isOwnOffer = true;
      this.#isJudged = false;
    }
    return proposalOf(this.#move) as Proposal<O>;
  }

  onStart(): void {
    this.#batching.rules.onStart?.(this.#thread);
  }

  onPartnerOffer(): void {
    this.#forgetTable();
  }

  onPartnerLeave(): void {
    this.#forgetTable();
  }

  onEnd(ending: Ending<O>): void {
    this.#forgetTable();
    this.#batching.rules.onEnd?.(this.#thread, ending);
  }

  excuse(): void {
    this.#excused++;
  }

  hurry(): void {
    this.#isHurried = true;
  }

  plan(move: TalkingMove<O>, mayAccept: boolean): void {
    this.#stage = 'answered';
    this.#move = move;
    this.#mayAccept = mayAccept;
    this.#isJudged ||= mayAccept;
  }

  /** Returns whether it has a move, which is then a valid one. */
  #decide(state: State<O>): boolean {
    if (this.#stage === 'away') this.#arrive(state);
    if (this.#stage === 'ready' && this.#isPatient()) {
      this.#waits++;
      return false;
    }
    try {
      if (this.#stage === 'ready') this.#batching.run();
    } finally {
      this.#endTurn();
    }
    this.#move = checkMove(this.#move, this.#thread.space, this.#mayAccept);
    return true;
  }

  #arrive(state: State<O>): void {
    const { commitments, ready, rules } = this.#batching;
    const thread = this.#thread;
    commitments?.release(thread);
    const isOpening = !this.#hasMoved && state.offer === null;
    this.#hasMoved = true;
    if (isOpening) {
      this.plan(rules.open === undefined ? bestOutcome(thread, state) : rules.open(thread, state), false);
      return;
    }
    // An own offer is put to the rule if others have accepted it and it still lacks this party's word.
    const isOld = state.alreadyAccepted || this.#isJudged || (this.#isOwnOffer && state.nAcceptances === 0);
    ready.set(this, { thread, state, offer: isOld ? null : state.offer });
    this.#stage = 'ready';
  }

  #isPatient(): boolean {
    const { active, ready } = this.#batching;
    if (ready.size === active.size || this.#isHurried) return false;
    return this.#waits - this.#excused < active.size && this.#waits < this.#maxWait;
  }

  #endTurn(): void {
    if (this.#stage === 'ready') this.#batching.ready.delete(this);
    this.#stage = 'away';
    this.#waits = 0;
    this.#excused = 0;
    this.#isHurried = false;
  }

  #forgetTable(): void {
    this.#endTurn();
    this.#isOwnOffer = false;
    this.#isJudged = false;
    this.#batching.commitments?.release(this.#thread);
  }
}

/** The thread's best outcome, or 'end' if even that is worse than no deal. */
export function bestOutcome<O extends Outcome, C>({ ufun }: Thread<O, C>, state: State<O>): O | 'end' {
  const best = inverterOf(ufun).best();
  return ufun.isRational(best, state) ? best : 'end';
}
