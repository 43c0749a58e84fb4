import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { AbortOptions, NegotiationResult, NegotiatorContext, Party, SessionOptions } from '@counteroffer/sao';

/** A strategy or a voter: it makes an object with the methods that a protocol calls. */
export interface ProtocolStrategy<O extends Outcome = Outcome> {
  readonly name: string;
  readonly create: (context: NegotiatorContext<O>) => object;
}

/** One side of a negotiation under any protocol. */
export interface ProtocolParty<O extends Outcome = Outcome> extends Omit<Party<O>, 'strategy'> {
  /** May be left out where the protocol has a default, as single text does. */
  readonly strategy?: ProtocolStrategy<NoInfer<O>> | ProtocolStrategy;
}

export const PROTOCOL_OPTIONS = [
  'parties',
  'nSteps',
  'timeLimit',
  'seed',
  'hiddenTimeLimit',
  'stepTimeLimit',
  'turnTimeLimit',
  'pEnd',
  'showNames',
  'showUfuns',
  'onFault',
  'annotation',
  'name',
  'clock',
  'onEvent',
] as const;

/** The options that mean the same under every protocol, as `negotiate` describes them. */
export interface ProtocolOptions<O extends Outcome = Outcome>
  extends Pick<SessionOptions<O>, Exclude<(typeof PROTOCOL_OPTIONS)[number], 'parties'>> {
  /** Two or more, with ufuns over the same space. */
  readonly parties: readonly ProtocolParty<O>[];
}

/** The rules by which parties reach a deal. It holds no state, so it can run any number of sessions at once. */
export interface Protocol {
  readonly name: string;
  /** The methods that it needs of each party, such as 'propose' and 'respond'. */
  readonly methods: readonly string[];
  /** @internal What commands and tournaments choose their defaults by, and check before they play. */
  readonly traits?: {
    readonly needsDeadline: boolean;
    readonly offeringIsAccepting: boolean;
    readonly needsNewOffers?: boolean;
    readonly defaultStrategy?: ProtocolStrategy;
    readonly checkSpace?: (space: OutcomeSpace) => void;
  };
  /** Runs a session from start to end. */
  negotiate<O extends Outcome>(options: ProtocolOptions<O>): NegotiationResult<O>;
  /** As `negotiate`, for parties that may answer with promises. Time limits hold even if one never answers. */
  negotiateAsync<O extends Outcome>(options: ProtocolOptions<O> & AbortOptions): Promise<NegotiationResult<O>>;
}

export const NEGOTIATOR_METHODS: readonly string[] = /* @__PURE__ */ Object.freeze(['propose', 'respond']);
