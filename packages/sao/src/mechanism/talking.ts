// The types of strategies that say what data they send and read. Nothing here exists at run time.
import type { Outcome } from '@counteroffer/core';
import type { Data } from './data.ts';
import type {
  AsyncEstimatingNegotiator,
  AsyncNegotiator,
  EstimatingNegotiator,
  Negotiator,
  NegotiatorCallbacks,
  NegotiatorContext,
  OfferState,
  State,
} from './negotiator.ts';
import type { TalkingProposal, TalkingResponse } from './with-data.ts';

/** A negotiator whose every answer may carry data. */
export interface TalkingNegotiator<O extends Outcome = Outcome, Sends = Data, Reads = Sends>
  extends NegotiatorCallbacks<O, Reads>,
    Pick<EstimatingNegotiator<O>, 'estimate'> {
  propose(state: State<O, Reads>): TalkingProposal<O, Sends>;
  respond(state: OfferState<O, Reads>): TalkingResponse<Sends>;
}

/** As `TalkingNegotiator`, for one that may answer with promises. */
export interface AsyncTalkingNegotiator<O extends Outcome = Outcome, Sends = Data, Reads = Sends>
  extends NegotiatorCallbacks<O, Reads>,
    Pick<AsyncEstimatingNegotiator<O>, 'estimate' | 'onSetUp' | 'onTearDown'> {
  propose(state: State<O, Reads>): TalkingProposal<O, Sends> | PromiseLike<TalkingProposal<O, Sends>>;
  respond(state: OfferState<O, Reads>): TalkingResponse<Sends> | PromiseLike<TalkingResponse<Sends>>;
}

declare const DATA: unique symbol;

/** What a session compares. A strategy that lacks it has said nothing of its data, and fits any session. */
export interface Talks<Sends, Reads> {
  readonly [DATA]?: (read: Reads) => Sends;
}

/**
 * A strategy that sends data of one type and reads data of that or another. It serves wherever a `Strategy` does; code
 * that takes it as one and looks into its answers must do so through `withoutData`.
 */
export interface TalkingStrategy<O extends Outcome = Outcome, Sends = Data, Reads = Sends> extends Talks<Sends, Reads> {
  readonly name: string;
  readonly create: (context: NegotiatorContext<O>) => TalkingNegotiator<O, Sends, Reads> & Negotiator<O>;
}

/** As `TalkingStrategy`, for one whose negotiators may answer with promises. */
export interface AsyncTalkingStrategy<O extends Outcome = Outcome, Sends = Data, Reads = Sends>
  extends Talks<Sends, Reads> {
  readonly name: string;
  readonly create: (context: NegotiatorContext<O>) => AsyncTalkingNegotiator<O, Sends, Reads> & AsyncNegotiator<O>;
}

/** The type as `Data`, which no interface is until it is spelt out. What JSON cannot hold becomes `never`. */
export type AsData<D> = unknown extends D
  ? Data
  : D extends Data | undefined
    ? D
    : D extends ((...all: never) => unknown) | bigint | symbol
      ? never
      : { [Key in keyof D]: AsData<D[Key]> };
