import { MONEY } from '../../core/records/ledger.ts';
import { sum } from '../../core/terms.ts';
import { BANK } from '../config/accounts.ts';
import type { Market } from '../market/market.ts';
import type { Debt } from '../market/state.ts';
import { lacking } from '../production/holdings.ts';
import type { Loan } from '../trade/records.ts';
import type { LoanRequest } from '../trade/view.ts';
import type { Bankruptcies } from './bankruptcies.ts';
import { quoteLoan } from './loans.ts';
import type { Payments } from './payments.ts';

/** Lends to factories, and collects from them. */
export class Bank {
  readonly #market: Market;
  readonly #payments: Payments;
  readonly #bankruptcies: Bankruptcies;

  constructor(market: Market, payments: Payments, bankruptcies: Bankruptcies) {
    this.#market = market;
    this.#payments = payments;
    this.#bankruptcies = bankruptcies;
  }

  /** Only a factory that is not bankrupt gets one. */
  quote(id: string, request: LoanRequest, baseInterest?: number): Loan | null {
    const market = this.#market;
    const factory = market.factories.get(id);
    if (factory === undefined || market.isBankrupt(id)) return null;
    const borrower = {
      day: market.day,
      balance: factory.balance,
      initialWallet: market.setting.factories.find((one) => one.id === id)!.wallet,
      creditRating: market.stateOf(id).creditRating,
    };
    return quoteLoan(market.rules, borrower, request, baseInterest);
  }

  lend(id: string, loan: Loan): void {
    const market = this.#market;
    market.stateOf(id).debts.push({ loan, nLeft: loan.nInstallments, unpaid: loan.installment });
    market.factories.get(id)!.addLoan(loan.total);
    this.#payments.move(BANK, id, MONEY, loan.amount, 'loan');
    market.statistics.add('loans');
  }

  /** Offers a loan, if the bank will give it. The caller is to make one that declines a forced loan bankrupt. */
  offer(id: string, request: LoanRequest, isForced: boolean, baseInterest?: number): 'taken' | 'declined' | 'refused' {
    const loan = this.quote(id, request, baseInterest);
    if (loan === null) return 'refused';
    if (!(this.#market.member(id).confirm('confirmLoan', loan, isForced) ?? isForced)) return 'declined';
    this.lend(id, loan);
    return 'taken';
  }

  /** Takes the day's installments. */
  collect(): void {
    for (const id of this.#market.factories.keys()) {
      const state = this.#market.stateOf(id);
      const due = state.debts.filter(({ loan }) => loan.startDay <= this.#market.day);
      if (due.length === 0) continue;
      this.#collectFrom(id, due);
      state.debts = state.debts.filter(({ nLeft }) => nLeft > 0);
      this.#payments.notify();
    }
  }

  #collectFrom(id: string, due: readonly Debt[]): void {
    const market = this.#market;
    const owed = sum(due.map(({ unpaid }) => unpaid));
    const overdue = due.filter((debt) => !this.#take(id, debt));
    if (overdue.length === 0) return;
    const amount = sum(overdue.map(({ unpaid }) => unpaid));
    const request = { amount, nInstallments: 1, startDay: market.day + 1 };
    const answer = this.offer(id, request, true, market.rules.installmentInterest);
    if (answer === 'refused') market.stateOf(id).creditRating *= Math.max(0, 1 - amount / owed);
    if (answer === 'declined') this.#bankruptcies.declare(id, () => this.#takeAll(id, overdue));
    if (answer === 'taken') this.#takeAll(id, overdue);
  }

  #takeAll(id: string, debts: readonly Debt[]): void {
    for (const debt of debts) this.#take(id, debt);
  }

  /** Takes what it can of the current installment, and returns whether that is settled. */
  #take(id: string, debt: Debt): boolean {
    const paid = this.#payments.move(id, BANK, MONEY, debt.unpaid, 'installment');
    const left = lacking(debt.unpaid, paid);
    this.#market.factories.get(id)!.reduceLoans(debt.unpaid - left);
    debt.unpaid = left === 0 ? debt.loan.installment : left;
    if (left === 0) debt.nLeft--;
    return left === 0;
  }
}
