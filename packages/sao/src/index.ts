export type { Checkpoint, Moment } from './checkpoints/checkpoint.ts';
export * from './components/index.ts';
export * from './controllers/index.ts';
export {
  type BenchmarkInverterDealsOptions,
  benchmarkInverterDeals,
  type InverterDealsRow,
} from './inverter-deals/benchmark-inverter-deals.ts';
export type { Data } from './mechanism/data.ts';
export type { Ending, EndReason, Status } from './mechanism/ending.ts';
export type { SessionEvent } from './mechanism/events.ts';
export { inOneMove } from './mechanism/in-one-move.ts';
export type { Move } from './mechanism/moves.ts';
export {
  type AsyncEstimatingNegotiator,
  type AsyncNegotiator,
  type EstimatingNegotiator,
  type KnownUfuns,
  type MoveWithData,
  type Negotiator,
  type NegotiatorCallbacks,
  type NegotiatorContext,
  type OfferState,
  type OfferWithData,
  type PartnerMessage,
  type PartnerOffer,
  type PartnerResponse,
  type Proposal,
  proposedOutcome,
  type Response,
  type State,
  type UtilityEstimate,
} from './mechanism/negotiator.ts';
export type {
  AbortOptions,
  AsyncNegotiationOptions,
  AsyncParty,
  NegotiationOptions,
  Party,
  Rules,
  SessionOptions,
} from './mechanism/options.ts';
export { outside } from './mechanism/outside.ts';
export type {
  Acceptance,
  Departure,
  EstimateScore,
  Fault,
  Message,
  NegotiationResult,
  Offer,
  UfunChange,
} from './mechanism/result.ts';
export { type AsyncStrategy, defineStrategy, type Strategy } from './mechanism/strategy.ts';
export type {
  AsyncTalkingNegotiator,
  AsyncTalkingStrategy,
  TalkingNegotiator,
  TalkingStrategy,
} from './mechanism/talking.ts';
export {
  dataOf,
  type TalkingMove,
  type TalkingProposal,
  type TalkingResponse,
  withData,
  withoutData,
} from './mechanism/with-data.ts';
export * from './negotiators/index.ts';
export { negotiate, negotiateAsync } from './sessions/negotiate.ts';
export { type ResumeOptions, resumeSession, resumeSessionAsync } from './sessions/resume.ts';
export { createSession, type Session } from './sessions/session.ts';
