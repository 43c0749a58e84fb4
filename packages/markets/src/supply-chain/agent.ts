import { checkFunction, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Strategy } from '@counteroffer/sao';
import { agentFrom, checkAgent as checkAnyAgent, checkGame } from '../core/agents/agents.ts';
import type { Contract } from '../core/records/contracts.ts';
import type { Terms } from '../core/terms.ts';
import type { Negotiation, OfferedNegotiation } from './negotiation.ts';
import type { FactoryView } from './view.ts';

/** What every kind of agent can ask to be told. */
export interface AgentCallbacks {
  /** The day's negotiations exist, and have not started. */
  onDayStart?(): void;
  /** Called at once. The contract is binding, and the view counts it already. */
  onAgreement?(contract: Contract, partner: string): void;
  /** A negotiation has ended without agreement. */
  onFailure?(partner: string): void;
  /** The negotiations are over, and the balance is yet to change. */
  onDayEnd?(): void;
}

/** An agent that takes its negotiations one at a time. */
export interface BasicRules extends AgentCallbacks {
  /** Called to open, and after `respond` has rejected. */
  propose(negotiation: Negotiation): Terms | 'end' | 'wait';
  /** Default: accepts only what it would itself propose. */
  respond?(negotiation: OfferedNegotiation): 'accept' | 'reject' | 'end' | 'wait';
}

/** A counter-offer, an acceptance, or walking away, which `undefined` also means. */
export type AgentReply = Terms | 'accept' | 'end' | undefined;

/** An agent that takes its negotiations together. Each function returns a reply for each one, in the same order. */
export interface SynchronousRules extends AgentCallbacks {
  /** The day's first offers, if its level makes them. */
  open(negotiations: readonly Negotiation[]): readonly Exclude<AgentReply, 'accept'>[];
  /** Called when all running negotiations have an offer for it, or with fewer if waiting longer cannot help. */
  answer(negotiations: readonly OfferedNegotiation[]): readonly AgentReply[];
}

/** An agent that wants one deal a day. It accepts the best offer if that will do, and otherwise counters. */
export interface SingleDealRules extends AgentCallbacks {
  /** Asked about the best offer only. */
  isAcceptable(negotiation: OfferedNegotiation): boolean;
  /** One of those given, or `null`. Default: the most profitable. */
  best?(negotiations: readonly OfferedNegotiation[]): OfferedNegotiation | null;
  /** Whether to counter with `a`, another partner's offer, in place of `b`, its own choice. Default: by profit. */
  isBetter?(a: Terms, b: Terms, negotiation: Negotiation): boolean;
  /** Its own choice of offer. Default: the most profitable. */
  counter?(negotiation: Negotiation): Terms | 'end';
  /** Keeps one offer open and walks away from the others, so that two deals are impossible. Default: false. */
  readonly strict?: boolean;
}

/** An agent that leaves each negotiation to an ordinary negotiator. */
export interface IndependentRules extends AgentCallbacks {
  /** A ufun over `negotiation.space`, or `null` to walk away. */
  ufunFor(negotiation: Negotiation): Ufun<Terms> | null;
  /** Default: `aspiration()`. */
  readonly strategy?: Strategy<Terms> | Strategy;
  /** Scales each ufun to run from 0 to 1. Default: false. */
  readonly normalize?: boolean;
}

/** How an agent decides. Its kind is told by which of `propose`, `answer`, `isAcceptable` and `ufunFor` it has. */
export type AgentRules = BasicRules | SynchronousRules | SingleDealRules | IndependentRules;

/** A way to run a factory. It holds no state, so it can run any number at once. */
export interface Agent {
  readonly name: string;
  readonly create: (view: FactoryView) => AgentRules;
}

/** Defines an agent. `create` runs once for each factory as its world starts, so its local variables are the agent's memory. */
export function defineAgent(name: string, create: (view: FactoryView) => AgentRules): Agent {
  checkStrayOptions('defineAgent', arguments, 2);
  return agentFrom('a supply chain', name, create);
}

/** The three parts of a policy: what it sees of the negotiations, what it makes of that, and what that means for them. */
export interface PolicyParts<State, Action> {
  encode(negotiations: readonly Negotiation[]): State;
  act(state: State): Action;
  decode(action: Action, negotiations: readonly Negotiation[]): readonly AgentReply[];
}

/** The rules of a synchronous agent that opens and answers by one policy. */
export function policyRules<State, Action>(parts: PolicyParts<State, Action>): SynchronousRules {
  checkStrayOptions('policyRules', arguments, 1);
  for (const name of ['encode', 'act', 'decode'] as const) checkFunction(`policyRules: ${name}`, parts?.[name]);
  const answer = (negotiations: readonly Negotiation[]) =>
    parts.decode(parts.act(parts.encode(negotiations)), negotiations);
  return { answer, open: answer as SynchronousRules['open'] };
}

export function checkAgent(label: string, agent: unknown): Agent {
  return checkGame('a supply chain', checkAnyAgent<Agent>(label, agent));
}
