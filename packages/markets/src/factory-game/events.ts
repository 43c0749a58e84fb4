// What agents are told, and results hold. All of it is frozen, plain data.
import type { Breach as AnyBreach, Contract as AnyContract } from '../core/records/contracts.ts';

/** An agreement to sell a product once. In an exogenous one, the seller or the buyer is 'outside'. */
export interface Contract extends AnyContract {
  readonly product: number;
  /** The factory that asked to negotiate; `null` for an exogenous contract. */
  readonly requester: string | null;
  /** The day on which it is signed or cancelled. */
  readonly signingDay: number;
}

/** A seller's failure to buy what it lacks, which is its bankruptcy, or a buyer's lack of money. */
export interface Breach extends AnyBreach {
  readonly contract: number;
  readonly kind: 'product' | 'money';
  readonly victim: string;
}

/** A contract that has come due. */
export interface Execution {
  readonly contract: Contract;
  /** The units that changed hands. */
  readonly quantity: number;
  readonly breaches: readonly Breach[];
}

/** What a bankrupt's partner gets for a signed contract. */
export interface Claim {
  readonly contract: Contract;
  /** The units that are honoured: in cash, or by the world on the delivery day. */
  readonly quantity: number;
  /** What was paid at once, under `compensateImmediately`. */
  readonly cash: number;
}

/** A factory's end. An agent is told only of its own claims. */
export interface Bankruptcy {
  readonly day: number;
  readonly factory: string;
  readonly claims: readonly Claim[];
}

/** Units that a seller lacked, and was made to buy. */
export interface SpotPurchase {
  readonly day: number;
  readonly factory: string;
  /** The id of the contract that they were for. */
  readonly contract: number;
  readonly quantity: number;
  readonly unitPrice: number;
}

/** A commanded run that did not take place, and cost nothing. */
export interface ProductionFailure {
  readonly line: number;
  readonly lacked: 'money' | 'input';
}

/** What a factory's lines did on a day. */
export interface ProductionReport {
  readonly runs: number;
  readonly cost: number;
  /** Units of input. */
  readonly consumed: number;
  /** Units of output. */
  readonly produced: number;
  readonly failures: readonly ProductionFailure[];
}
