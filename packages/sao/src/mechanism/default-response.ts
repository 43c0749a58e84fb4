import type { Time } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { CALLBACKS } from './callbacks.ts';
import { breach, checkCallbackNames, checkProposal, isPromise } from './moves.ts';
import { type KnownUfuns, type NegotiatorContext, type OfferState, proposedOutcome } from './negotiator.ts';
import type { AsyncTalkingNegotiator } from './talking.ts';
import { type TalkingProposal, type TalkingResponse, withoutData } from './with-data.ts';

type Proposer = Omit<AsyncTalkingNegotiator, 'respond'> & Partial<Pick<AsyncTalkingNegotiator, 'respond'>>;

/** Such as `response` or `repsond`. */
const NEARLY_RESPOND = /^re(sp|ps|pon|son)/i;

/** The negotiator as it is, unless it lacks only `respond`. The session says best what else is wrong with one. */
export function withDefaultResponse(created: Proposer, context: NegotiatorContext): AsyncTalkingNegotiator {
  if (created?.respond !== undefined || typeof created?.propose !== 'function')
    return created as AsyncTalkingNegotiator;
  refuseMisspelling(checkCallbackNames(created));
  const negotiator = answeringByNextOffer(created, context);
  for (const name of [...CALLBACKS, 'estimate']) {
    const method: unknown = Reflect.get(created, name);
    if (typeof method === 'function' && !(name in negotiator)) Reflect.set(negotiator, name, method.bind(created));
  }
  return negotiator;
}

function answeringByNextOffer(inner: Proposer, { ufun, space, party }: NegotiatorContext): AsyncTalkingNegotiator {
  let plan: { readonly step: number; readonly proposal: TalkingProposal } | undefined;
  let lastSent: TalkingProposal = null;
  const andThen = <T>(answer: unknown, take: (proposal: TalkingProposal) => T): T | PromiseLike<T> =>
    isPromise(answer) ? answer.then((it) => take(checkProposal(it, space))) : take(checkProposal(answer, space));

  function isOwn({ offer, proposer }: OfferState): boolean {
    const sent = proposedOutcome(lastSent);
    return proposer === null ? sent !== null && space.key(sent) === space.key(offer) : proposer === party;
  }

  function compare(state: OfferState, proposal: TalkingProposal): TalkingResponse {
    const bare = withoutData(proposal);
    if (bare === 'wait') return proposal as TalkingResponse;
    plan = { step: state.step, proposal };
    const next = proposedOutcome(proposal);
    const isAsGood = next === null ? bare !== null : ufun.evaluate(state.offer) >= ufun.evaluate(next);
    return isAsGood && ufun.isRational(state.offer, state) ? 'accept' : 'reject';
  }

  function send(proposal: TalkingProposal): TalkingProposal {
    if (proposedOutcome(proposal) !== null) lastSent = proposal;
    return proposal;
  }

  const negotiator: AsyncTalkingNegotiator = {
    respond(state) {
      plan = undefined;
      // Accepting twice adds nothing, while rejecting earns a turn to concede.
      if (state.alreadyAccepted) return 'reject';
      if (isOwn(state) && ufun.isRational(state.offer, state)) return 'accept';
      return andThen(inner.propose(state), (proposal) => compare(state, proposal));
    },
    propose(state) {
      const planned = plan?.step === state.step && state.offer !== null ? plan : undefined;
      plan = undefined;
      return planned ? send(planned.proposal) : andThen(inner.propose(state), send);
    },
  };
  if (inner.onUfunChange !== undefined) {
    negotiator.onUfunChange = (ufuns: KnownUfuns, time: Time) => {
      ufun = ufuns.ufun;
      inner.onUfunChange!(ufuns, time);
    };
  }
  return negotiator;
}

/** The default would otherwise stand in for a misspelt method without a word. */
function refuseMisspelling(created: object): void {
  const names = [created, Object.getPrototypeOf(created) ?? {}].flatMap((owner) => Object.getOwnPropertyNames(owner));
  const misspelt = names.find((name) => NEARLY_RESPOND.test(name) && typeof Reflect.get(created, name) === 'function');
  if (misspelt !== undefined) throw breach(`The negotiator has ${show(misspelt)} but no respond. Is that misspelt?`);
}
