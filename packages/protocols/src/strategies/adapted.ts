import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import {
  type AsyncNegotiator,
  type AsyncStrategy,
  type AsyncTalkingNegotiator,
  dataOf,
  type NegotiatorContext,
  type OfferState,
  type State,
  type Strategy,
  type TalkingProposal,
  type TalkingResponse,
  withData,
  withoutData,
} from '@counteroffer/sao';
import {
  CALLBACKS,
  checkNegotiator,
  checkProposal,
  checkResponse,
  isPromise,
  type NameOption,
  nameOf,
} from '@counteroffer/sao/internal';
import { checkFinite } from '../engine/spaces.ts';
import { Unoffered } from './unoffered.ts';

/** What `adapted` takes. */
export interface AdaptedOptions<S = Strategy> extends NameOption {
  /** Any alternating-offers strategy. */
  readonly strategy: S;
  /** Whether it accepts any rational offer as well, or only what the strategy does. Default: 'rational'. */
  readonly accept?: 'rational' | 'own';
}

/**
 * Seats an alternating-offers strategy under TAU. In place of an offer that it has made before, or of none, it makes the
 * rational one not yet offered that is nearest in utility, and of two as near the better. With none left, it repeats
 * its previous offer for good.
 */
export function adapted<O extends Outcome = Outcome>(options: AdaptedOptions<Strategy<O>>): Strategy<O>;
/** As above, for a strategy that may answer with promises. */
export function adapted<O extends Outcome = Outcome>(options: AdaptedOptions<AsyncStrategy<O>>): AsyncStrategy<O>;
export function adapted(options: AdaptedOptions<AsyncStrategy>): AsyncStrategy {
  checkStrayOptions('adapted', arguments, 1);
  checkOptions('adapted', options, ['strategy', 'accept', 'name']);
  const { strategy } = options;
  if (typeof strategy?.create !== 'function') {
    throw invalidOption('adapted: strategy', 'a strategy, such as tough() with its parentheses', strategy);
  }
  const accept = checkChoice('adapted: accept', options.accept ?? 'rational', ['rational', 'own']);
  return Object.freeze({
    name: nameOf('adapted', options, `adapted(${strategy.name})`),
    create(context: NegotiatorContext) {
      checkFinite('adapted', context.space);
      return adapter(checkNegotiator(strategy.create(context)), context, accept === 'rational');
    },
  });
}

function adapter(inner: AsyncNegotiator, { ufun, space }: NegotiatorContext, takesRational: boolean): AsyncNegotiator {
  const unoffered = new Unoffered(ufun);
  let previous: Outcome | undefined;
  let isRepeating = false;

  function offer(proposal: TalkingProposal, state: State): TalkingProposal {
    const wanted = withoutData(proposal);
    if (typeof wanted === 'string') return wanted === 'leave' ? withData('end', dataOf(proposal)) : proposal;
    const isNew = wanted !== null && unoffered.has(wanted);
    const last = wanted ?? previous;
    const outcome = isNew
      ? wanted
      : unoffered.nearest(last ? ufun.evaluate(last) : Infinity, ufun.rationalFloor(state));
    if (outcome === undefined) {
      isRepeating = true;
      return previous ?? 'end';
    }
    unoffered.remove(outcome);
    previous = outcome;
    // What came with the strategy's own proposal would not fit another.
    return isNew ? proposal : outcome;
  }

  function answer(response: TalkingResponse, state: OfferState): TalkingResponse {
    const word = withoutData(response);
    if (word !== 'accept' && takesRational && ufun.isRational(state.offer, state)) return 'accept';
    if (word !== 'noResponse' && word !== 'leave') return response;
    return withData(word === 'leave' ? 'end' : 'reject', dataOf(response));
  }

  const negotiator: AsyncTalkingNegotiator = {
    propose: (state) =>
      isRepeating ? (previous ?? 'end') : andThen(inner.propose(state), (it) => offer(checkProposal(it, space), state)),
    respond: (state) => andThen(inner.respond(state), (it) => answer(checkResponse(it), state)),
  };
  for (const name of [...CALLBACKS, 'estimate']) {
    const callback: unknown = Reflect.get(inner, name);
    // It would go on choosing by the old ufun.
    if (typeof callback === 'function' && name !== 'onUfunChange') Reflect.set(negotiator, name, callback.bind(inner));
  }
  return negotiator as AsyncNegotiator;
}

function andThen<T>(answer: unknown, take: (settled: unknown) => T): T | PromiseLike<T> {
  return isPromise(answer) ? answer.then(take) : take(answer);
}
