import type { Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Data, Message, Offer, OfferState, SessionEvent, State } from '@counteroffer/sao';
import type { Lifecycle, Timeline } from '@counteroffer/sao/internal';

/** Writes a session's moves into its timeline, and says what a party sees of them. */
export class Trace {
  readonly space: OutcomeSpace;
  readonly timeline: Timeline<Outcome>;
  readonly #lifecycle: Lifecycle<Outcome>;

  constructor(lifecycle: Lifecycle<Outcome>) {
    this.space = lifecycle.settings.space;
    this.timeline = lifecycle.protocol;
    this.#lifecycle = lifecycle;
  }

  stateOf(party: number, offer: Offer): OfferState;
  stateOf(party: number, offer: undefined): State;
  stateOf(party: number, offer: Offer | undefined): State {
    const { timeline } = this;
    const { step, acceptances } = timeline;
    let nAcceptances = 0;
    let alreadyAccepted = false;
    if (offer !== undefined) {
      const index = this.indexOf(offer);
      for (let at = acceptances.length - 1; at >= 0 && acceptances[at]!.step >= offer.step; at--) {
        if (acceptances[at]!.offer !== index) continue;
        nAcceptances++;
        alreadyAccepted ||= acceptances[at]!.party === party;
      }
    }
    const state = {
      step,
      relativeTime: timeline.relativeTime(party, step),
      elapsed: timeline.elapsed,
      offer: offer === undefined ? null : offer.outcome,
      data: offer?.data,
      proposer: offer === undefined ? null : offer.party,
      nAcceptances: timeline.rules.hideAcceptances ? null : nAcceptances,
      alreadyAccepted,
    };
    if (timeline.messages === undefined) return state;
    timeline.withMessages(state, party);
    timeline.messages.markRead(party);
    return state;
  }

  /** Looks from the end, where the offers under discussion are. */
  indexOf(offer: Offer): number {
    const { offers } = this.timeline;
    for (let index = offers.length - 1; index >= 0; index--) if (offers[index] === offer) return index;
    throw invalidOption('The offer', 'one from session.offer or yield* session.propose', offer);
  }

  /** For the party whose turn it is. */
  checkAllowed(outcome: Outcome): void {
    if (this.timeline.roster.hasConstraints) this.#lifecycle.checkAllowed(outcome);
  }

  addOffer(party: number, outcome: Outcome, data?: Data): Offer {
    const { step, offers, events } = this.timeline;
    const offer = data === undefined ? { step, party, outcome } : { step, party, outcome, data };
    offers.push(offer);
    events?.push({ type: 'offer', ...offer });
    return offer;
  }

  /** A private constraint binds whatever the strategy says, and its data goes too. Returns whether the party has accepted. */
  addResponse(party: number, offer: Offer, accepts: boolean, data?: Data): boolean {
    const { step, acceptances, events, roster } = this.timeline;
    const { outcome } = offer;
    const isAccepted = accepts && !(roster.hasConstraints && roster.seats[party]!.ufun.forbids(outcome));
    const type = isAccepted ? 'accept' : 'reject';
    if (isAccepted) acceptances.push({ step, party, offer: this.indexOf(offer) });
    if (data !== undefined && isAccepted === accepts) this.#send(type, data, { type, step, party, outcome });
    else events?.push({ type, step, party, outcome });
    return isAccepted;
  }

  pass(party: number, data?: Data): null {
    const { step, events } = this.timeline;
    if (data === undefined) events?.push({ type: 'pass', step, party });
    else this.#send('pass', data, { type: 'pass', step, party });
    return null;
  }

  walkAway(party: number, data: Data | undefined): null {
    if (data !== undefined) this.#send('end', data);
    this.timeline.end('walkedAway', party);
    return null;
  }

  #send(move: Message['move'], data: Data, event?: SessionEvent): void {
    this.timeline.sendWith(move, data, () => event && this.timeline.events?.push(event));
  }
}
