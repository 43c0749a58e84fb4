export type { Choices, ChoicesOf, FullTerms } from '../../core/negotiation/term-choices.ts';
export type { Call, CallQuery, CallSpec } from './calls.ts';
export { defineManager, type Manager, type ManagerRules } from './manager.ts';
export type { Dispute, Negotiation, NewTerms, Participation, Preferences } from './negotiation.ts';
export type {
  Breach,
  BreachKind,
  Contract,
  ContractNews,
  FinancialReport,
  InsurancePolicy,
  Loan,
  Transfer,
} from './records.ts';
export type { LoanRequest, ManagedFactory, ManagerView, Risk, Trader, TraderView } from './view.ts';
