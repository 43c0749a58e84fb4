import type { Rng } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { FullTerms } from '../../core/negotiation/term-choices.ts';
import type { Board } from '../../core/records/board.ts';
import type { ContractStatus } from '../../core/records/contracts.ts';
import type { LogLevel } from '../../core/records/log.ts';
import type { OpenMarketRules } from '../config/rules.ts';
import type { Factory, Plant, Process, Product } from '../production/index.ts';
import type { Call, CallQuery, CallSpec } from './calls.ts';
import type { Participation } from './negotiation.ts';
import type { Breach, Contract, FinancialReport, InsurancePolicy, Loan } from './records.ts';

/** Someone who trades. */
export interface Trader {
  readonly id: string;
  readonly role: 'consumer' | 'manager' | 'miner';
}

/** What any trader can see and do. Nothing in it leads to what is private to another. */
export interface TraderView {
  readonly id: string;
  readonly day: number;
  readonly nDays: number;
  readonly rules: OpenMarketRules;
  /** The trader's own random stream. */
  readonly rng: Rng;
  /** Everyone, in the order of their turns. */
  readonly traders: readonly Trader[];
  readonly products: readonly Product[];
  readonly processes: readonly Process[];
  /** The world posts under 'calls', 'breaches', 'bankruptcies' and 'reports'. Traders may post what they like. */
  readonly board: Board;

  /** The calls on the board, or those that match, oldest first. */
  calls(query?: CallQuery): Call[];
  /** Puts a call on the board until it is withdrawn or its last delivery day has come. */
  publish(call: CallSpec): Call;
  /** Takes one of its own calls down, and returns whether it was up. Negotiations on it go on. */
  withdraw(call: Call): boolean;
  /** Sets the products whose calls it hears of. A manager starts with its inputs and outputs. */
  watchCalls(products: readonly string[]): void;
  /** What may be offered on a call. */
  spaceOf(call: Call): OutcomeSpace<FullTerms>;
  /**
   * Asks a call's publisher to negotiate, and makes the first offer. Returns false if the publisher declines, the call
   * is no longer up, or either is bankrupt.
   */
  negotiate(call: Call, participation: Participation): boolean;
  /** Negotiates on several calls together, to the end, and returns what was agreed on each. */
  negotiateNow(
    requests: readonly (readonly [call: Call, participation: Participation])[],
    options?: { readonly allOrNone?: boolean },
  ): (Contract | null)[];
  /** Its own contracts, or those with a status, in the order of agreement. */
  contracts(status?: ContractStatus): Contract[];

  isBankrupt(trader: string): boolean;
  /** The published breaches of one trader, or of all. */
  breaches(trader?: string): Breach[];
  /** The financial reports so far that match, oldest first. */
  reports(query?: { readonly trader?: string; readonly day?: number }): FinancialReport[];
  /** Sets the traders whose reports it is sent. It starts with none. */
  watchReports(traders: readonly string[]): void;
  /** Writes in the world's log. Default level: 'info'. */
  log(message: string, level?: LogLevel): void;
}

/** A manager's hold on its factory. Only the world moves money and goods in and out. */
export type ManagedFactory = Pick<
  Factory,
  | 'wallet'
  | 'loans'
  | 'balance'
  | 'totalBalance'
  | 'hiddenMoney'
  | 'storage'
  | 'hiddenStorage'
  | 'maxStorage'
  | 'room'
  | 'jobs'
  | 'commands'
  | 'stock'
  | 'hiddenStock'
  | 'snapshot'
  | 'schedule'
  | 'hideMoney'
  | 'unhideMoney'
  | 'hide'
  | 'unhide'
>;

/** A contract that may be made, as far as the insurer cares. */
export interface Risk {
  /** The other party. If it is left out, one with no breaches is assumed. */
  readonly partner?: string;
  readonly deliveryDay: number;
}

/** What a manager asks of the bank. */
export interface LoanRequest {
  readonly amount: number;
  /** Default: the rule `nInstallments`. */
  readonly nInstallments?: number;
  /** Default: today. */
  readonly startDay?: number;
}

/** What a factory's manager can see and do. */
export interface ManagerView extends TraderView {
  /** What its factory can make. */
  readonly plant: Plant;
  readonly factory: ManagedFactory;
  readonly creditRating: number;
  /** What cover would cost, as a share of the contract's value, or `null` if there is none. Default day: today. */
  insuranceRate(contract: Contract | Risk, day?: number): number | null;
  /** Buys cover for one of its contracts, unless it has some already. `null` if there is none, or the wallet is short. */
  insure(contract: Contract): InsurancePolicy | null;
  /** The loan that the bank would give, or `null`. */
  quoteLoan(request: LoanRequest): Loan | null;
  /** Takes that loan. */
  borrow(request: LoanRequest): Loan | null;
}
