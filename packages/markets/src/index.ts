export type { AgentFault, Bargainer } from './core/agents/guard.ts';
export type { Drawn } from './core/generation/drawn.ts';
export type { TimeLimits } from './core/play-options.ts';
export type { Board, Notice, NoticeChange, NoticeQuery } from './core/records/board.ts';
export type { Breach, Contract, ContractStatus, Contracts } from './core/records/contracts.ts';
export type { Ledger } from './core/records/ledger.ts';
export type { FinancialReport } from './core/records/reports.ts';
export { type AgentScore, type FactoryResult, truncatedMean } from './core/records/scores.ts';
export type { Statistics } from './core/records/statistics.ts';
export type { Volume } from './core/records/trading-prices.ts';
export type { Bookmark } from './core/state/state-store.ts';
export { type Range, type Side, type TermRanges, type Terms, termsSpace } from './core/terms.ts';
export type { Invitation, NegotiationRequest, WorldAgent, WorldView } from './economy/agent.ts';
export type { Credit, Loan } from './economy/credit.ts';
export type { CollectOptions, RecurringContract, RecurringContracts, RecurringTerms } from './economy/recurring.ts';
export { createWorld, type World, type WorldOptions } from './economy/world.ts';
export {
  type Agent,
  type AgentCallbacks,
  type AgentReply,
  type AgentRules,
  type BasicRules,
  defineAgent,
  type IndependentRules,
  type PolicyParts,
  policyRules,
  type SingleDealRules,
  type SynchronousRules,
} from './supply-chain/agent.ts';
export { doNothingAgent, niceAgent, type RandomAgentOptions, randomAgent } from './supply-chain/agents/baselines.ts';
export { builtInAgents, defaultAgents } from './supply-chain/agents/catalog.ts';
export { equalDistAgent, randDistAgent } from './supply-chain/agents/distributing.ts';
export { greedyAgent, greedyStdAgent, greedySyncAgent } from './supply-chain/agents/greedy.ts';
export {
  greedySingleAgreementAgent,
  singleAgreementAspirationAgent,
  singleAgreementRandomAgent,
} from './supply-chain/agents/single-agreement.ts';
export { syncRandomStdAgent } from './supply-chain/agents/sync-random-std.ts';
export type { ExogenousContract, FactoryConfig, FactoryProfile, SupplyChainConfig } from './supply-chain/config.ts';
export { generateSupplyChain } from './supply-chain/generator/generate.ts';
export type { GeneratorOptions } from './supply-chain/generator/options.ts';
export type { Episode, Position, WorldContext } from './supply-chain/learning/context.ts';
export type { EncodingOptions } from './supply-chain/learning/encoding.ts';
export {
  createEnvironment,
  type Environment,
  type EnvironmentOptions,
  type StepResult,
} from './supply-chain/learning/environment.ts';
export {
  type ContextFamily,
  type ContextOptions,
  type RepeatingOptions,
  repeatingContext,
  worldContext,
} from './supply-chain/learning/families.ts';
export { type PolicyAgentOptions, type PolicyModel, policyAgent } from './supply-chain/learning/policy-agent.ts';
export type { Negotiation, OfferedNegotiation } from './supply-chain/negotiation.ts';
export type { SupplyChainOptions } from './supply-chain/options.ts';
export { type Deal, dailyProfit, type FactorySituation, type Profit, type Rates } from './supply-chain/profit.ts';
export {
  type ProfitLimit,
  type ProfitLimits,
  profitLimits,
  type TradeProspects,
} from './supply-chain/profit-limits.ts';
export type { DayRecord, FactoryDay, SupplyChainResult } from './supply-chain/result.ts';
export type { SupplyChainGame, SupplyChainRules } from './supply-chain/rules.ts';
export { type Agreement, createSupplyChain, type SupplyChain } from './supply-chain/supply-chain.ts';
export { supplyChainGame, supplyChainScenarios, type TournamentWorlds } from './supply-chain/tournament.ts';
export type { ContractFilter, FactoryView, ProfitOptions } from './supply-chain/view.ts';
