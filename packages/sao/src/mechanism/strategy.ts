import type { Outcome } from '@counteroffer/core';
import { checkFunction, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Data } from './data.ts';
import { withDefaultResponse } from './default-response.ts';
import type {
  AsyncEstimatingNegotiator,
  AsyncNegotiator,
  EstimatingNegotiator,
  Negotiator,
  NegotiatorCallbacks,
  NegotiatorContext,
  OfferState,
  Proposal,
  Response,
  State,
} from './negotiator.ts';
import type {
  AsData,
  AsyncTalkingNegotiator,
  AsyncTalkingStrategy,
  TalkingNegotiator,
  TalkingStrategy,
} from './talking.ts';
import type { TalkingProposal, TalkingResponse } from './with-data.ts';

/** A way to negotiate. It holds no state, so it can play any number of sessions at once. */
export interface Strategy<O extends Outcome = Outcome> {
  readonly name: string;
  /** Makes the negotiator for one seat in one session. */
  readonly create: (context: NegotiatorContext<O>) => Negotiator<O>;
}

/** A strategy whose negotiators may answer with promises. It plays under `negotiateAsync`, as any strategy does. */
export interface AsyncStrategy<O extends Outcome = Outcome> {
  readonly name: string;
  readonly create: (context: NegotiatorContext<O>) => AsyncNegotiator<O>;
}

/** Any of these negotiators, with or without `respond`. */
type RespondOptional<N extends { readonly respond: unknown }> = N extends unknown
  ? Omit<N, 'respond'> & Partial<Pick<N, 'respond'>> & ThisType<N>
  : never;

type Hint<T> = PromiseLike<T> | (T & PromiseLike<T>);

interface HintsOnly<O extends Outcome> extends NegotiatorCallbacks<O> {
  propose(state: State<O>): Hint<Proposal<O>>;
  respond(state: OfferState<O>): Hint<Response>;
  readonly seeTheOtherOverloads: never;
}

interface TalkingHintsOnly<O extends Outcome, Sends, Reads> extends NegotiatorCallbacks<O, Reads> {
  propose(state: State<O, Reads>): Hint<TalkingProposal<O, Sends>>;
  respond(state: OfferState<O, Reads>): Hint<TalkingResponse<Sends>>;
  readonly seeTheOtherOverloads: never;
}

/**
 * No call matches this overload. TypeScript fixes a function's return type on the first one that it tries, and would
 * otherwise read `async () => 'accept'` as a promise of any string.
 */
export function defineStrategy<O extends Outcome = Outcome>(
  name: string,
  create: (context: NegotiatorContext<O>) => RespondOptional<HintsOnly<NoInfer<O>>>,
): AsyncStrategy<O>;
/**
 * Defines a strategy. `create` runs once for each session, so whatever it keeps in local variables belongs to that
 * session alone. Give an outcome type, as in `defineStrategy<Deal>(…)`, for a strategy that knows its issues.
 * Without `respond`, it accepts a rational offer that is as good as the one that `propose` would send instead.
 */
export function defineStrategy<O extends Outcome = Outcome>(
  name: string,
  create: (context: NegotiatorContext<O>) => RespondOptional<Negotiator<NoInfer<O>> | EstimatingNegotiator<NoInfer<O>>>,
): Strategy<O>;
/** Defines a strategy whose `propose` or `respond` returns promises, for `negotiateAsync`. */
export function defineStrategy<O extends Outcome = Outcome>(
  name: string,
  create: (
    context: NegotiatorContext<O>,
  ) => RespondOptional<AsyncNegotiator<NoInfer<O>> | AsyncEstimatingNegotiator<NoInfer<O>>>,
): AsyncStrategy<O>;
/** As the first overload, for the two that follow. */
export function defineStrategy<O extends Outcome, Sends = Data, Reads = Sends>(
  name: string,
  create: (
    context: NegotiatorContext<O>,
  ) => RespondOptional<TalkingHintsOnly<NoInfer<O>, NoInfer<AsData<Sends>>, NoInfer<AsData<Reads>>>>,
): AsyncTalkingStrategy<O, AsData<Sends>, AsData<Reads>>;
/**
 * Defines a strategy whose answers may carry data, through `withData`. `defineStrategy<Deal, Chat>(…)` sends and reads
 * a `Chat`; a third type says what it reads, if that is more.
 */
export function defineStrategy<O extends Outcome, Sends = Data, Reads = Sends>(
  name: string,
  create: (
    context: NegotiatorContext<O>,
  ) => RespondOptional<TalkingNegotiator<NoInfer<O>, NoInfer<AsData<Sends>>, NoInfer<AsData<Reads>>>>,
): TalkingStrategy<O, AsData<Sends>, AsData<Reads>>;
/** Defines a strategy whose answers may carry data and be promises. */
export function defineStrategy<O extends Outcome, Sends = Data, Reads = Sends>(
  name: string,
  create: (
    context: NegotiatorContext<O>,
  ) => RespondOptional<AsyncTalkingNegotiator<NoInfer<O>, NoInfer<AsData<Sends>>, NoInfer<AsData<Reads>>>>,
): AsyncTalkingStrategy<O, AsData<Sends>, AsData<Reads>>;
export function defineStrategy(
  name: string,
  create: (context: NegotiatorContext) => RespondOptional<AsyncTalkingNegotiator>,
): { readonly name: string; readonly create: (context: NegotiatorContext) => AsyncTalkingNegotiator } {
  checkStrayOptions('defineStrategy', arguments, 2);
  checkName('defineStrategy: the name', name);
  checkFunction('defineStrategy: create', create);
  return Object.freeze({ name, create: (context: NegotiatorContext) => withDefaultResponse(create(context), context) });
}

export function checkName(label: string, name: unknown): string {
  if (typeof name === 'string' && name !== '') return name;
  throw invalidOption(label, 'some text', name);
}
