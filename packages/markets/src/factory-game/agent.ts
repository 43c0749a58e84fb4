import { checkStrayOptions } from '@counteroffer/core/internal';
import { type AgentOf, agentFrom, checkAgent as checkAnyAgent, checkGame } from '../core/agents/agents.ts';
import { CALLBACKS_BY_GAME } from '../core/agents/callbacks.ts';
import type { Bargainer } from '../core/agents/guard.ts';
import type { Cancellation } from '../core/negotiation/signing.ts';
import type { Bankruptcy, Contract, Execution, ProductionReport } from './events.ts';
import type { Negotiation } from './negotiation.ts';
import type { FactoryView } from './view.ts';

/** What an agent does, in the order of a day. Each is optional, and none is called once its factory is bankrupt. */
export interface AgentRules {
  /** The time to ask for today's negotiations. */
  onDayStart?(): void;
  /** A partner asks to negotiate. Default: refuses, as `null` does. */
  onRequest?(negotiation: Negotiation): Bargainer | null;
  /** The contract binds nobody until it is signed. */
  onAgreement?(contract: Contract, negotiation: Negotiation): void;
  /** A negotiation that both had taken up has ended without agreement. */
  onFailure?(negotiation: Negotiation): void;
  /** Returns those of today's contracts, exogenous ones included, that it signs. Default: all. */
  sign?(contracts: readonly Contract[]): readonly Contract[];
  /** What has come of them. */
  onSigned?(signed: readonly Contract[], cancelled: readonly Cancellation<Contract>[]): void;
  /** One of its contracts has come due. */
  onExecution?(execution: Execution): void;
  /** Another factory has gone bankrupt. */
  onBankruptcy?(bankruptcy: Bankruptcy): void;
  /** The day's contracts are executed, and its lines have yet to run. */
  onDayEnd?(): void;
  /** Gets the lines that are about to run, and returns those that shall. */
  reviseProduction?(lines: readonly number[]): readonly number[];
  /** Its lines have run, if any were commanded. */
  onProduction?(report: ProductionReport): void;
}

export const CALLBACKS: readonly (keyof AgentRules)[] = CALLBACKS_BY_GAME['the factory game'];

/** A way to run a factory. It holds no state, so it can run any number at once. */
export interface Agent extends AgentOf<FactoryView, AgentRules> {}

/** Defines an agent. `create` runs once for each factory as its world starts, so its local variables are the agent's memory. */
export function defineAgent(name: string, create: (view: FactoryView) => AgentRules): Agent {
  checkStrayOptions('defineAgent', arguments, 2);
  return agentFrom('the factory game', name, create);
}

export function checkAgent(label: string, agent: unknown): Agent {
  return checkGame('the factory game', checkAnyAgent<Agent>(label, agent));
}
