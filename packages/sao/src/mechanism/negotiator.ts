import type { Outcome, Rng, Time } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type { Data } from './data.ts';
import type { Ending } from './ending.ts';
import type { Message } from './result.ts';

/** What a party sees on its turn. It is a snapshot: changing it changes nothing in the session. */
export interface State<O extends Outcome = Outcome, D = Data> extends Time {
  /** The offer on the table, or `null` if there is none. */
  readonly offer: O | null;
  /** What came with the offer, if anything. */
  readonly data?: D;
  /** The index of the party that made the offer; always `null` under `hideProposer`. */
  readonly proposer: number | null;
  /** How many parties stand behind the offer; `null` under `hideAcceptances`. */
  readonly nAcceptances: number | null;
  /** Whether this party is one of them already, which happens when another rejects and offers nothing. */
  readonly alreadyAccepted: boolean;
  /** What the others have sent with moves other than offers since this party's last turn. Only if there is any. */
  readonly messages?: readonly PartnerMessage<D>[];
}

/** A state with an offer to respond to. */
export interface OfferState<O extends Outcome = Outcome, D = Data> extends State<O, D> {
  readonly offer: O;
}

export const RESPONSES = ['accept', 'reject', 'end', 'leave', 'noResponse', 'wait'] as const;

/**
 * An answer to an offer. 'reject' leads to `propose`; 'end' ends the session for all and 'leave' for this party alone;
 * 'noResponse' passes the turn; 'wait' keeps it for later.
 */
export type Response = (typeof RESPONSES)[number];

/** An outcome that is offered together with something else, such as a message. */
export interface OfferWithData<O extends Outcome = Outcome, D = Data> {
  readonly outcome: O;
  readonly data?: D;
}

/** A move that offers nothing, together with data. `withData` makes one. */
export interface MoveWithData<M extends Response | null = Response | null, D = Data> {
  /** Tells it from an outcome, whose issues may have any names. */
  readonly outcome: null;
  readonly move: M;
  readonly data: D;
}

/** An outcome to offer, alone or with data; `null` to offer nothing; or 'end', 'leave' or 'wait', as in a response. */
export type Proposal<O extends Outcome = Outcome> = O | OfferWithData<O> | null | 'end' | 'leave' | 'wait';

/** The outcome that a proposal offers, or `null` if it offers none. */
export function proposedOutcome<O extends Outcome>(
  proposal: O | OfferWithData<O, unknown> | MoveWithData<Response | null, unknown> | null | 'end' | 'leave' | 'wait',
): O | null {
  checkStrayOptions('proposedOutcome', arguments, 1);
  if (typeof proposal !== 'object' || proposal === null) return null;
  const offer = proposal as O | OfferWithData<O>;
  return hasData(offer) ? offer.outcome : offer;
}

/** An issue may be named 'outcome', but its value is never an object or `null`. */
export function hasData<O extends Outcome, D>(answer: O | OfferWithData<O, D>): answer is OfferWithData<O, D> {
  return typeof answer.outcome === 'object';
}

/** An offer that another party has made. */
export interface PartnerOffer<O extends Outcome = Outcome, D = Data> extends OfferWithData<O, D> {
  /** `null` under `hideProposer`. */
  readonly party: number | null;
}

/** What another party has answered to the offer on the table. */
export interface PartnerResponse<O extends Outcome = Outcome> {
  /** `null` under `hideProposer`, since whoever rejects proposes next. */
  readonly party: number | null;
  readonly outcome: O;
  readonly response: 'accept' | 'reject';
}

/** Data that another party has sent with a move that is no offer. */
export interface PartnerMessage<D = Data> {
  readonly step: number;
  /** `null` under `hideProposer`. */
  readonly party: number | null;
  /** `null` for an acceptance or a rejection under `hideAcceptances`. */
  readonly move: Message['move'] | null;
  readonly data: D;
}

/** The ufuns that a negotiator knows of, as in its context. */
export type KnownUfuns<O extends Outcome = Outcome> = Pick<NegotiatorContext<O>, 'ufun' | 'partnerUfun' | 'partyUfuns'>;

/** What a negotiator can ask to be told, in this order. Callbacks are made between turns, and never awaited. */
export interface NegotiatorCallbacks<O extends Outcome = Outcome, D = Data> {
  /** Before the session's first turn, or on joining one that has started. */
  onStart?(time: Time): void;
  onStepStart?(time: Time): void;
  /** Just before the move that it came with, even one that ends the session. */
  onPartnerMessage?(message: PartnerMessage<D>, time: Time): void;
  /** Not called under `hideAcceptances`. */
  onPartnerResponse?(response: PartnerResponse<O>, time: Time): void;
  onPartnerOffer?(offer: PartnerOffer<O, D>, time: Time): void;
  onPartnerJoin?(party: number, time: Time): void;
  onPartnerLeave?(party: number, time: Time): void;
  /**
   * `session.setUfun` has replaced this party's ufun or, under `showUfuns`, one that it is shown. A change that a
   * negotiator would miss for want of this callback is refused.
   */
  onUfunChange?(ufuns: KnownUfuns<O>, time: Time): void;
  /** Not called for a step that the session's end cuts short. */
  onStepEnd?(time: Time): void;
  /** Called exactly once, however the session ends, or as this party leaves it. */
  onEnd?(ending: Ending<O>): void;
}

/** What a party takes each outcome to be worth to its partner, on any scale. A ufun is one, and so is what a model learns. */
export interface UtilityEstimate<O extends Outcome = Outcome> {
  evaluate(outcome: O): number;
}

/** One party's decision maker in one session. */
export interface Negotiator<O extends Outcome = Outcome> extends NegotiatorCallbacks<O> {
  /** Called when the table is empty, and after `respond` has rejected, with the same state. */
  propose(state: State<O>): Proposal<O>;
  /** Called when there is an offer on the table. */
  respond(state: OfferState<O>): Response;
}

/** A negotiator that may publish what it has learnt. Any other may use the name `estimate` as it likes. */
export interface EstimatingNegotiator<O extends Outcome = Outcome> extends Negotiator<O> {
  /**
   * Publishes its estimate of the partner's ufun. Called once, after `onEnd`, and only under `scoreEstimates`, with the
   * outcomes that the estimate will be asked about. A failure is no fault: it gives an accuracy of 0.
   */
  estimate?(outcomes: readonly O[]): UtilityEstimate<O> | null | undefined;
}

/** A negotiator that may answer with promises. */
export interface AsyncNegotiator<O extends Outcome = Outcome> extends NegotiatorCallbacks<O> {
  propose(state: State<O>): Proposal<O> | PromiseLike<Proposal<O>>;
  respond(state: OfferState<O>): Response | PromiseLike<Response>;
  /** Awaited before the session's clock starts, at the same time as the other parties'. A failure ends the session. */
  onSetUp?(): unknown;
  /** Awaited after `onEnd`, even if `onSetUp` has failed or is still under way. A failure counts as a fault. */
  onTearDown?(ending: Ending<O>): unknown;
}

/** As `EstimatingNegotiator`, for one that may answer with promises. */
export interface AsyncEstimatingNegotiator<O extends Outcome = Outcome> extends AsyncNegotiator<O> {
  /** A promise is awaited for up to 60 s, before `onTearDown`. */
  estimate?(
    outcomes: readonly O[],
  ): UtilityEstimate<O> | null | undefined | PromiseLike<UtilityEstimate<O> | null | undefined>;
}

/** All that a negotiator is told as it is set up. Nothing in it leads to a partner's own ufun or to the session. */
export interface NegotiatorContext<O extends Outcome = Outcome> {
  readonly ufun: Ufun<O>;
  readonly space: OutcomeSpace<O>;
  /** This party's own random stream. */
  readonly rng: Rng;
  /** This party's index. */
  readonly party: number;
  /** How many parties there are as this one joins, itself included. */
  readonly nParties: number;
  /** The session's limit or this party's own, whichever is less; `Infinity` if there is neither. */
  readonly nSteps: number;
  /** As `nSteps`, in seconds. */
  readonly timeLimit: number;
  /** As `timeLimit`, for one turn. */
  readonly turnTimeLimit?: number;
  /** How often in a row it may answer 'wait'. */
  readonly maxWait?: number;
  /** The session's annotation, which all parties see. */
  readonly annotation?: Data;
  /** This party's annotation, which no other sees. */
  readonly privateAnnotation?: Data;
  /** Under `showNames`, by index: each party's name, or else its strategy's. */
  readonly partyNames?: readonly string[];
  /** Under `showUfuns`, if there is one partner: a copy of its ufun, undiscounted and with a reserved value of 0. */
  readonly partnerUfun?: Ufun<O>;
  /** Under `showUfuns`, by index: such a copy for each party that has joined so far, this one included. */
  readonly partyUfuns?: readonly Ufun<O>[];
  /** The path of a folder in which this party may keep what it learns, if it has been given one. */
  readonly storage?: string;
  /** Set under a protocol other than alternating offers. */
  readonly protocol?: { readonly name: string; readonly offeringIsAccepting: boolean };
}
