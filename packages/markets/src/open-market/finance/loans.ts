import type { OpenMarketRules } from '../config/rules.ts';
import type { Loan } from '../trade/records.ts';
import type { LoanRequest } from '../trade/view.ts';

/** What the bank knows of a borrower today. */
export interface Borrower {
  readonly day: number;
  readonly balance: number;
  readonly initialWallet: number;
  readonly creditRating: number;
}

/** The interest that the worst credit rating adds. */
const RATING_INTEREST = 0.1;
/** Even without a credit limit, a debt must stay a number that can be added to. */
const MOST_TOTAL = 1e15;

/** The loan that the bank would give, or `null`. */
export function quoteLoan(
  rules: OpenMarketRules,
  { day, balance, initialWallet, creditRating }: Borrower,
  { amount, nInstallments = rules.nInstallments, startDay = day }: LoanRequest,
  baseInterest = rules.interestRate,
): Loan | null {
  if (!rules.hasBank) return null;
  let interest = baseInterest;
  if (balance < 0 && rules.maxInterest !== null) {
    // For one that began with nothing, any debt is the deepest.
    const deepest = rules.debtAtMaxInterest ?? (initialWallet || -balance);
    interest += (-balance * (rules.maxInterest - baseInterest)) / deepest;
  }
  interest += rules.interestPerDay * Math.max(0, startDay - day) + RATING_INTEREST * (1 - creditRating);
  const total = amount * (1 + interest) ** nInstallments;
  if (!(total <= MOST_TOTAL) || balance - total < -(rules.creditLimit ?? Infinity)) return null;
  return Object.freeze({ amount, interest, total, installment: total / nInstallments, nInstallments, startDay });
}
