import { checkFunction, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkGame, ofGame } from '../../core/agents/agents.ts';
import { CALLBACKS_BY_GAME } from '../../core/agents/callbacks.ts';
import type { ChoicesOf } from '../../core/negotiation/term-choices.ts';
import { checkName } from '../production/checks.ts';
import type { ProductionDay, ProductionFailure } from '../production/index.ts';
import type { Call } from './calls.ts';
import type { Dispute, Negotiation, NewTerms, Participation } from './negotiation.ts';
import type { Contract, ContractNews, FinancialReport, Loan, Transfer } from './records.ts';
import type { ManagerView } from './view.ts';

/** What a manager does. One that throws or answers wrongly is blamed, and then the default holds, except in `sign`. */
export interface ManagerRules {
  /** Its turn, each day, before contracts are executed and its factory works. */
  onTurn?(): void;
  /** Another trader has published a call for a product that it watches. */
  onNewCall?(call: Call): void;
  onCallRemoved?(call: Call): void;
  /** A trader asks to negotiate on one of its calls. Default: declines, as `null` does. */
  onRequest?(negotiation: Negotiation): Participation | null;
  /** A negotiation has ended without agreement. */
  onFailure?(negotiation: Negotiation): void;
  /** Whether to be bound by an agreement. Default: true; after a fault, false. */
  sign?(contract: Contract): boolean;
  /** One of its contracts is agreed, signed, cancelled, executed, breached or voided. */
  onContract?(contract: Contract, news: ContractNews): void;
  /** Whether to honour a contract that is due. Default: true. */
  confirmExecution?(contract: Contract): boolean;
  /** Whether to trade what can be traded, when only the partner is in breach. Default: true. */
  confirmPartial?(dispute: Dispute): boolean;
  /** Whether to take a loan for what it cannot pay. To decline a forced one is bankruptcy. Default: `isForced`. */
  confirmLoan?(loan: Loan, isForced: boolean): boolean;
  /** What may be offered in place of a breach. Default: `null`, for nothing. */
  agendaFor?(dispute: Dispute): ChoicesOf<NewTerms> | null;
  /** Either party has set an agenda. Default: declines, as `null` does. */
  renegotiate?(dispute: Dispute, space: OutcomeSpace<NewTerms>): Participation<NewTerms> | null;
  onTransfer?(transfer: Transfer): void;
  /** A run has finished today, and none has failed. */
  onProduction?(day: ProductionDay): void;
  onProductionFailure?(failures: readonly ProductionFailure[]): void;
  /** A trader, perhaps itself, has gone bankrupt. */
  onBankruptcy?(trader: string): void;
  /** On a trader that it watches. */
  onReport?(report: FinancialReport): void;
  /** The world is back at a bookmark. What the manager remembers is not, and is its own to correct. */
  onRollback?(): void;
}

export const CALLBACKS: readonly (keyof ManagerRules)[] = CALLBACKS_BY_GAME['the open market'];

/** A way to run a factory. It holds no state, so it can run any number at once. */
export interface Manager {
  readonly name: string;
  readonly create: (view: ManagerView) => ManagerRules;
}

/** Defines a manager. `create` runs once for each factory as its world starts, so its local variables are its memory. */
export function defineManager(name: string, create: (view: ManagerView) => ManagerRules): Manager {
  checkStrayOptions('defineManager', arguments, 2);
  return ofGame('the open market', {
    name: checkName('defineManager: the name', name),
    create: checkFunction('defineManager: create', create),
  });
}

export function checkManager(label: string, manager: unknown): Manager {
  const { name, create } = (manager ?? {}) as Partial<Manager>;
  if (typeof name === 'string' && typeof create === 'function') return checkGame('the open market', manager as Manager);
  throw invalidOption(label, 'a manager from defineManager, or such as greedyManager() with its parentheses', manager);
}
