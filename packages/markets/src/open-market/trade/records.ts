// What traders are told of. All of it is plain data, and frozen.
import type { Breach as CoreBreach, Contract as CoreContract } from '../../core/records/contracts.ts';

/** An agreement to sell a product, its `good`, once. */
export interface Contract extends CoreContract {
  /** What a short seller owes the buyer, as a share of the missing units' price. */
  readonly penalty: number | null;
  /** The day on which it was, or is to be, signed. */
  readonly signingDay: number;
  /** The id of the call that it came of, if any. */
  readonly call: number | null;
}

/** A party refused to execute, lacked the goods or the money, or could not pay its fine to the buyer or to society. */
export type BreachKind = 'refusal' | 'product' | 'money' | 'penalty' | 'societyFine';

/** A duty under a contract that was not met. */
export interface Breach extends Required<CoreBreach> {
  readonly kind: BreachKind;
}

/** What has become of a contract. */
export type ContractNews =
  | { readonly status: 'agreed' | 'signed' }
  /** `refusedBy` is empty if it could not be signed, because its day had passed or a party was bankrupt. */
  | { readonly status: 'cancelled'; readonly refusedBy: readonly string[] }
  /** `quantity` went from seller to buyer. One with breaches is 'executed' if it was renegotiated. */
  | { readonly status: 'executed' | 'breached'; readonly quantity: number; readonly breaches: readonly Breach[] }
  /** One party has gone bankrupt, and paid the other this much. */
  | { readonly status: 'voided'; readonly compensation: number };

/** A change that the world has made to a trader's wallet or stock, other than by production. */
export interface Transfer {
  /** A product, or 'money'. */
  readonly asset: string;
  /** Negative if it left. */
  readonly amount: number;
  readonly cause: 'trade' | 'fine' | 'loan' | 'installment' | 'premium' | 'insurance' | 'liquidation' | 'compensation';
}

/** A loan, offered or taken. */
export interface Loan {
  readonly amount: number;
  /** Per installment, compounded. */
  readonly interest: number;
  /** What is to be repaid. */
  readonly total: number;
  readonly installment: number;
  readonly nInstallments: number;
  /** An installment is collected each morning from this day on. */
  readonly startDay: number;
}

/** Cover for one party of a contract against the other's breach. */
export interface InsurancePolicy {
  /** The contract's id. */
  readonly contract: number;
  readonly holder: string;
  readonly boughtOn: number;
  /** What it cost. */
  readonly premium: number;
}

/** What everyone learns of a trader on a report day. Hidden money and goods are not in it. */
export interface FinancialReport {
  readonly day: number;
  readonly trader: string;
  readonly cash: number;
  /** What it owes the bank. */
  readonly liabilities: number;
  /** Its stock at catalog prices. */
  readonly inventory: number;
  /** It starts at 1, and falls with each installment that stays unpaid. */
  readonly creditRating: number;
}
