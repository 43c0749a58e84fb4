// Everything that needs no disk.
export { type AlternatingOffersOptions, alternatingOffers } from './alternating-offers.ts';
export { type BargainingOptions, bargaining } from './bargaining/bargaining.ts';
export { type TauOptions, tau } from './bargaining/tau.ts';
export { type ProtocolEntry, parseProtocol, protocolCatalog } from './catalog.ts';
export * from './centres/index.ts';
export { defineProtocol } from './engine/define-protocol.ts';
export type { ProtocolDefinition } from './engine/definition.ts';
export type { Protocol, ProtocolOptions, ProtocolParty, ProtocolStrategy } from './engine/protocol.ts';
export { MEDIATOR, type OfferingRule, type ProtocolReply, type ProtocolSession } from './engine/session.ts';
export { type HillClimbingOptions, hillClimbing } from './single-text/hill-climbing.ts';
export { type VetoOptions, veto } from './single-text/veto.ts';
export { type Ballot, defineVoter, greedyVoter, type Voter, type VotingStrategy } from './single-text/voter.ts';
export { type AdaptedOptions, adapted } from './strategies/adapted.ts';
export { tauStrategyCatalog } from './strategies/catalog.ts';
export { cab, can, car, wab, wan, war } from './strategies/tau-strategies.ts';
