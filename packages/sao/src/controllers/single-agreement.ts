import type { Outcome } from '@counteroffer/core';
import {
  checkBoolean,
  checkFunction,
  checkOptions,
  checkStrayOptions,
  invalidOption,
} from '@counteroffer/core/internal';
import type { Move } from '../mechanism/moves.ts';
import type { State } from '../mechanism/negotiator.ts';
import { type BatchItem, Batching, bestOutcome } from './batching.ts';
import { Commitments } from './commitments.ts';
import { COMMON_OPTIONS, Controller } from './controller.ts';
import type { ControllerContext, ControllerOptions, ControllerRules, Thread } from './thread.ts';

/** What every controller that wants just one agreement takes. */
export interface SingleAgreementOptions<O extends Outcome = Outcome, C = unknown> extends ControllerOptions<O, C> {
  /**
   * Keeps at most one offer or acceptance open at any moment, so that two deals are impossible. Without it, offers
   * stand in all threads, and several partners may accept. Default: true.
   */
  readonly strict?: boolean;
}

/** A batch item with an offer in it. */
export interface ReceivedOffer<O extends Outcome = Outcome, C = unknown> extends BatchItem<O, C> {
  readonly offer: O;
}

/** How a controller that wants one deal judges offers. */
export interface SingleAgreementRules<O extends Outcome = Outcome, C = unknown> {
  /** The best of one or more offers, or `null` if there is no telling. */
  best(offers: readonly ReceivedOffer<O, C>[]): ReceivedOffer<O, C> | null;
  /** Asked about the best offer only. */
  isAcceptable(offer: ReceivedOffer<O, C>): boolean;
  /** Whether `a` is better than `b` in that thread. */
  isBetter(a: O, b: O, thread: Thread<O, C>): boolean;
  /** What it would offer in a thread of its own accord. Default: its best outcome. */
  ownChoice?(thread: Thread<O, C>, state: State<O>): O | 'end';
}

export const SINGLE_AGREEMENT_OPTIONS = ['ufun', 'strict'] as const;

/**
 * A synchronised controller that wants one deal. It accepts the best offer of a batch if that is acceptable, and ends
 * the other threads. Otherwise it offers its own choice or, to others than its sender, the best offer if that is better.
 */
export function singleAgreementController<O extends Outcome = Outcome, C = unknown>(
  options: SingleAgreementOptions<O, C>,
  setUp: (context: ControllerContext<NoInfer<O>, C>) => SingleAgreementRules<NoInfer<O>, C>,
): Controller<O, C> {
  checkStrayOptions('singleAgreementController', arguments, 2);
  const name = 'singleAgreementController';
  checkOptions(name, options, [...SINGLE_AGREEMENT_OPTIONS, ...COMMON_OPTIONS]);
  return seekOneDeal(name, ['ufun'], options, checkFunction(`${name}: setUp`, setUp));
}

export function seekOneDeal<O extends Outcome, C>(
  name: string,
  seatOptions: readonly 'ufun'[],
  options: SingleAgreementOptions<O, C>,
  setUp: (context: ControllerContext<O, C>) => SingleAgreementRules<O, C>,
): Controller<O, C> {
  const isStrict = checkBoolean(`${name}: strict`, options.strict ?? true);
  return new Controller(options, {
    name,
    seatOptions,
    setUp(threads) {
      const rules = setUp(threads);
      for (const rule of ['best', 'isAcceptable', 'isBetter'] as const) {
        checkFunction(`${name}: the rule ${rule}`, rules?.[rule]);
      }
      return oneDealRules(threads, rules, isStrict);
    },
  });
}

function oneDealRules<O extends Outcome, C>(
  context: ControllerContext<O, C>,
  rules: SingleAgreementRules<O, C>,
  isStrict: boolean,
): ControllerRules<O, C> {
  const { rng } = context;
  // When not strict, only acceptances are held.
  const commitments = new Commitments();
  const bilateral = new WeakSet<Thread<O, C>>();
  /** Threads in which it moves first, until they are in a draw for the one opening offer. */
  const openers = new Set<Thread<O, C>>();
  const losers = new WeakSet<Thread<O, C>>();

  function counter(thread: Thread<O, C>, state: State<O>, best: ReceivedOffer<O, C> | null): O | 'end' | null {
    if (isStrict && commitments.total() > 0) return null;
    const own = rules.ownChoice === undefined ? bestOutcome(thread, state) : rules.ownChoice(thread, state);
    if (own === 'end') return own;
    const mayRelay = best !== null && best.thread !== thread && thread.ufun.allowed.contains(best.offer);
    const offer = mayRelay && rules.isBetter(best.offer, own, thread) ? best.offer : own;
    if (isStrict) commitments.hold(thread);
    return offer;
  }

  function open(thread: Thread<O, C>, state: State<O>): O | 'end' | null {
    if (isStrict && openers.has(thread)) {
      const winner = rng.pick([...openers]);
      for (const opener of openers) if (opener !== winner) losers.add(opener);
      openers.clear();
    }
    return losers.has(thread) ? null : counter(thread, state, null);
  }

  function answer(batch: readonly BatchItem<O, C>[]): Move<O>[] {
    const offers = batch.filter((item): item is ReceivedOffer<O, C> => item.offer !== null);
    const best = offers.length > 0 ? rules.best(offers) : null;
    if (best !== null && !offers.includes(best))
      throw invalidOption('The best offer', 'one of those given, or null', best);
    if (
      best !== null &&
      commitments.total() === 0 &&
      !best.thread.ufun.forbids(best.offer) &&
      rules.isAcceptable(best)
    ) {
      commitments.hold(best.thread);
      // If the deal still needs somebody's word, the other threads are kept until it is known.
      const isFinal = bilateral.has(best.thread) && best.state.nAcceptances === 1;
      return batch.map((item) => (item === best ? 'accept' : isFinal ? 'end' : null));
    }
    const chosen = isStrict ? rng.pick(batch) : undefined;
    return batch.map((item) => (isStrict && item !== chosen ? null : counter(item.thread, item.state, best)));
  }

  const batching = new Batching<O, C>(
    context,
    {
      open,
      answer,
      onEnd(thread, { agreement }) {
        openers.delete(thread);
        if (agreement !== null) context.endAll();
      },
    },
    commitments,
  );
  return {
    join(thread, seat) {
      if (seat.nParties === 2) bilateral.add(thread);
      if (seat.party === 0) openers.add(thread);
      return batching.join(thread, seat);
    },
  };
}
