export type { Bargainer } from '../core/agents/guard.ts';
export type { Cancellation } from '../core/negotiation/signing.ts';
export type { LogEntry, LogLevel } from '../core/records/log.ts';
export { type Agent, type AgentRules, defineAgent } from './agent.ts';
export * from './agents/index.ts';
export * from './components/index.ts';
export type { ExogenousContract, FactoryGameConfig, FactoryProfile, Process } from './config.ts';
export type {
  Bankruptcy,
  Breach,
  Claim,
  Contract,
  Execution,
  ProductionFailure,
  ProductionReport,
  SpotPurchase,
} from './events.ts';
export { createFactoryGame, type FactoryGame, type FactoryGameOptions } from './factory-game.ts';
export * from './generator/index.ts';
export * from './league/index.ts';
export type { Agenda, ImmediateRequest, Negotiation, NegotiationRequest } from './negotiation.ts';
export type { ProductionPlan, ScheduleOptions, Slot, SlotOptions } from './production-plan.ts';
export type { ContractRecord, DayRecord, FactoryDay, FactoryGameResult } from './result.ts';
export type { FactoryGameRules } from './rules.ts';
export * from './simulator/index.ts';
export type { FactoryView, PublicView } from './view.ts';
export type { Agreement } from './world/agreements.ts';
