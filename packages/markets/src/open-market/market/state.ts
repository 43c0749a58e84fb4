import { noNegotiations, type RequestedState } from '../../core/negotiation/requested-negotiations.ts';
import type { Setting } from '../config/check-config.ts';
import { type FactoryState, newFactoryState } from '../production/factory.ts';
import type { Call } from '../trade/calls.ts';
import type { InsurancePolicy, Loan } from '../trade/records.ts';
import type { DayRecord } from './result.ts';

/** A loan that is being repaid. */
export interface Debt {
  readonly loan: Loan;
  /** The installments left, the current one included. */
  nLeft: number;
  /** What is left of the current one. */
  unpaid: number;
}

/** What the world has on one trader, besides its holdings. */
export interface TraderState {
  /** Ids, in the order of agreement. */
  readonly contracts: number[];
  /** Oldest first. */
  debts: Debt[];
  creditRating: number;
  /** The sum of the levels of its published breaches. */
  breachLevels: number;
  bankruptOn: number | null;
  /** By contract. */
  readonly policies: Map<number, InsurancePolicy>;
  /** A consumer's purchases, by product and day. */
  readonly bought: Map<string, number[]>;
  /** A miner's negotiations, by call. */
  readonly tries: Map<number, number>;
}

/** Goods or money in transit. */
export interface Shipment {
  readonly to: string;
  readonly asset: string;
  readonly amount: number;
  readonly arrivesOn: number;
}

/** All of an open market that a bookmark brings back, besides what every world has. */
export interface MarketState {
  readonly traders: Map<string, TraderState>;
  /** In the order of the configuration. */
  readonly factories: FactoryState[];
  readonly negotiations: RequestedState;
  /** Those on the board, by id. */
  readonly calls: Map<number, Call>;
  nCalls: number;
  /** The ids of agreements, by signing day. */
  readonly unsigned: Map<number, number[]>;
  /** The ids of contracts, by delivery day and in the order of signing. */
  readonly signed: Map<number, number[]>;
  /** The first day whose executions have not begun. */
  nextExecutionDay: number;
  /** The units that went from seller to buyer, by contract. */
  readonly delivered: Map<number, number>;
  shipments: Shipment[];
  readonly days: DayRecord[];
}

export function initialState({ factories, miners, consumers }: Setting): MarketState {
  const newTrader = (): TraderState => ({
    contracts: [],
    debts: [],
    creditRating: 1,
    breachLevels: 0,
    bankruptOn: null,
    policies: new Map(),
    bought: new Map(),
    tries: new Map(),
  });
  return {
    traders: new Map([...factories, ...miners, ...consumers].map(({ id }) => [id, newTrader()])),
    factories: factories.map(({ plant }) => newFactoryState(plant)),
    negotiations: noNegotiations(),
    calls: new Map(),
    nCalls: 0,
    unsigned: new Map(),
    signed: new Map(),
    nextExecutionDay: 0,
    delivered: new Map(),
    shipments: [],
    days: [],
  };
}
