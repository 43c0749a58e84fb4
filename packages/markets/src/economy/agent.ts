import type { Rng } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Bargainer } from '../core/agents/guard.ts';
import type { Board } from '../core/records/board.ts';
import type { Contract, ContractStatus } from '../core/records/contracts.ts';
import type { Side, Terms } from '../core/terms.ts';
import type { Credit, Loan } from './credit.ts';
import type { RecurringContract, RecurringContracts } from './recurring.ts';

/** A wish to negotiate. The ufun's space, from `termsSpace`, says what may be offered. */
export interface NegotiationRequest extends Bargainer {
  readonly good: string;
  readonly side: Side;
}

/** A wish to negotiate, as the partner hears of it. */
export interface Invitation {
  readonly partner: string;
  readonly good: string;
  /** The side of the agent that is asked. */
  readonly side: Side;
  readonly space: OutcomeSpace<Terms>;
}

/** What an agent of `createWorld` can see and do. It holds nothing that is private to another. */
export interface WorldView {
  readonly id: string;
  /** Everyone's ids. */
  readonly agents: readonly string[];
  readonly day: number;
  readonly nDays: number;
  /** The agent's own random stream. */
  readonly rng: Rng;
  readonly board: Board;
  readonly recurring: RecurringContracts;
  readonly credit: Credit;
  /** How much it holds of a good, or of 'money'. */
  holding(asset: string): number;
  /** Its negotiated contracts, or those with a status. */
  contracts(status?: ContractStatus): Contract[];
  /** Asks a partner to negotiate today, and makes the first offer. It works in `onDayStart` only. */
  negotiate(partner: string, request: NegotiationRequest): void;
}

export const CALLBACKS: readonly (keyof WorldAgent)[] = [
  'onDayStart',
  'onInvitation',
  'onFailure',
  'onTrade',
  'onContract',
  'onSettle',
  'onDayEnd',
  'onAccepted',
  'onLoan',
];

/** What an agent of `createWorld` does, in the order of a day. Every agent has its turn in a phase before the next begins. */
export interface WorldAgent {
  /** The time to ask for negotiations, and to propose recurring contracts and loans. */
  onDayStart?(): void;
  /** Default: declines, as `null` does. */
  onInvitation?(invitation: Invitation): Bargainer | null;
  /** An invitation was declined, or a negotiation has ended without agreement. */
  onFailure?(partner: string): void;
  /** The negotiations are over: the time to collect and accept proposals. */
  onTrade?(): void;
  /** Whether to be bound by an agreement. Default: true. */
  sign?(contract: Contract): boolean;
  /** A contract is agreed, signed, cancelled, executed or breached. */
  onContract?(contract: Contract, status: ContractStatus): void;
  /** The day's negotiated contracts are executed: the time to deliver, pay and repay. */
  onSettle?(): void;
  onDayEnd?(): void;
  /** Its proposal of a recurring contract has been accepted, perhaps in part. */
  onAccepted?(contract: RecurringContract): void;
  /** It has been lent money. */
  onLoan?(loan: Loan): void;
}
