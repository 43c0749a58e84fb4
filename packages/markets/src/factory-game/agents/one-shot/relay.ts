import {
  type Data,
  dataOf,
  type Negotiator,
  type NegotiatorContext,
  type OfferState,
  type Party,
  type Proposal,
  proposedOutcome,
  type Response,
  type State,
  type Strategy,
  withData,
  withoutData,
} from '@counteroffer/sao';
import { clamp, type TermRanges, type Terms } from '../../../core/terms.ts';
import { type Agenda, Channel } from '../../../supply-chain/negotiation.ts';
import type { Negotiation } from '../../negotiation.ts';

/**
 * Carries one negotiation of a factory game to a OneShot agent and back. The agent sees every offer within its own
 * ranges. If it accepts one that was really worse, the relay counters with what the agent saw.
 */
export class Relay {
  readonly negotiation: Negotiation;
  /** Set once it is seated. */
  channel: Channel | undefined;
  isStarted = false;
  #context: NegotiatorContext<Terms> | undefined;
  #inner: Negotiator<Terms> | undefined;
  /** Whether the agent is to open or has just rejected. A partner may pass here, as none can in OneShot. */
  #owesOffer: boolean;
  /** What is offered for the agent while it owes nothing. */
  #standing: Terms | null = null;

  constructor(negotiation: Negotiation) {
    this.negotiation = negotiation;
    this.#owesOffer = negotiation.isRequester;
  }

  /** Its negotiator in the real session. `start` must see to it that the relay is seated. */
  negotiator(context: NegotiatorContext<Terms>, start: () => void): Negotiator<Terms> {
    this.#context = context;
    return {
      onStart: (time) => {
        start();
        this.isStarted = true;
        this.#inner!.onStart?.(time);
      },
      propose: (state) => this.#propose(state),
      respond: (state) => this.#respond(state),
      onPartnerOffer: (offer, time) => {
        const outcome = this.shown(offer.outcome);
        this.#show({ step: time.step, offer: outcome, proposer: 1 - context.party });
        this.#inner!.onPartnerOffer?.({ ...offer, outcome }, time);
      },
      onPartnerResponse: (response, time) =>
        this.#inner!.onPartnerResponse?.({ ...response, outcome: this.shown(response.outcome) }, time),
      onPartnerMessage: (message, time) => this.#inner!.onPartnerMessage?.(message, time),
      onStepStart: (time) => this.#inner!.onStepStart?.(time),
      onStepEnd: (time) => this.#inner!.onStepEnd?.(time),
      onEnd: (ending) => {
        if (this.channel !== undefined) this.channel.session = undefined;
        this.#inner?.onEnd?.({ ...ending, agreement: ending.agreement && this.shown(ending.agreement) });
      },
    };
  }

  /** Gives it the agent's negotiator for today. */
  seat(agenda: Agenda, seatFor: (channel: Channel) => Party<Terms>): void {
    const { partner, side, isRequester } = this.negotiation;
    const context = this.#context!;
    this.channel = new Channel(partner, side, agenda, isRequester ? 0 : 1);
    this.#show({ step: 0, offer: null, proposer: null }, 0);
    const strategy = seatFor(this.channel).strategy as Strategy<Terms>;
    this.#inner = strategy.create({ ...context, space: agenda.space, ufun: agenda.blank });
  }

  /** Real terms as the agent sees them. */
  shown(terms: Terms): Terms {
    return within(terms, this.channel!.agenda.ranges);
  }

  get #today(): number {
    return this.channel!.agenda.ranges.deliveryDay[0];
  }

  #respond(state: OfferState<Terms>): Response {
    if (this.#isTooLate()) return 'end';
    if (state.proposer === this.channel!.party) return 'reject';
    const offer = this.shown(state.offer);
    const response = this.#inner!.respond(this.#show({ ...state, offer }));
    const word = withoutData(response);
    this.#owesOffer = word === 'reject';
    if (word !== 'accept' || this.#isAsGood(state.offer, offer)) return response;
    this.#standing = offer;
    return 'reject';
  }

  #propose(state: State<Terms>): Proposal<Terms> {
    if (this.#isTooLate()) return 'end';
    const { agenda, party, side } = this.channel!;
    let data: Data | undefined;
    if (this.#owesOffer) {
      const proposal = this.#inner!.propose(this.#show({ ...state, offer: state.offer && this.shown(state.offer) }));
      this.#owesOffer = withoutData(proposal) === 'wait';
      this.#standing = proposedOutcome(proposal);
      if (this.#standing === null) return proposal;
      agenda.space.validate(this.#standing);
      data = dataOf(proposal);
    }
    const offer = this.#standing;
    if (offer === null) return null;
    this.#show({ step: state.step, offer, proposer: party }, 1 - party);
    const real = within({ ...offer, deliveryDay: this.#today + Number(side === 'sell') }, this.negotiation.ranges);
    return withData(real, data);
  }

  /** Lets the agent's snapshots show this state, with that party to move. */
  #show<S extends Pick<State<Terms>, 'step' | 'offer' | 'proposer'>>(state: S, party: number = this.channel!.party): S {
    this.channel!.session = { party, state, status: 'running' };
    return state;
  }

  /** Nothing can be made for a sale that is due today. */
  #isTooLate(): boolean {
    const { side, ranges } = this.negotiation;
    return ranges.deliveryDay[1] < this.#today + Number(side === 'sell');
  }

  #isAsGood(real: Terms, shown: Terms): boolean {
    const { side, ranges } = this.negotiation;
    if (real.quantity !== shown.quantity) return false;
    if (side === 'sell') return real.unitPrice >= shown.unitPrice && real.deliveryDay > this.#today;
    const latest = Math.max(this.#today + 1, ranges.deliveryDay[0]);
    return real.unitPrice <= shown.unitPrice && real.deliveryDay >= this.#today && real.deliveryDay <= latest;
  }
}

function within({ quantity, deliveryDay, unitPrice }: Terms, ranges: TermRanges): Terms {
  return {
    quantity: clamp(quantity, ranges.quantity),
    deliveryDay: clamp(deliveryDay, ranges.deliveryDay),
    unitPrice: clamp(unitPrice, ranges.unitPrice),
  };
}
