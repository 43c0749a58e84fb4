import { checkBoolean, checkNumber, checkOptions, POSITIVE_INTEGER, PROBABILITY } from '@counteroffer/core/internal';
import { WHOLE } from '../core/terms.ts';

/** The rules of a factory game. */
export interface FactoryGameRules {
  /** How far a balance may fall below 0. Default: 0. */
  readonly creditLimit: number;
  /** A day's interest on a debt, as a share of it. Default: 0.05. */
  readonly interestRate: number;
  /** A buyer that lacks money borrows it for a fee, or goes bankrupt. Otherwise it takes what it can afford. Default: true. */
  readonly borrowOnBreach: boolean;
  /** The least markup of a spot price over the trading price, and the fee for borrowing. Default: 0.3. */
  readonly spotLoss: number;
  /** The share of `spotLoss` that each unit bought at spot adds to a factory's markup. Default: 0.05. */
  readonly spotMultiplier: number;
  /** What is left of that addition after a day. Default: 0.9. */
  readonly spotDiscount: number;
  /** The weight, in units, of the catalog price in the trading price. Default: 50. */
  readonly catalogQuantity: number;
  /** What is left of earlier trades' weight after a day with trade. Default: 0.9. */
  readonly tradingPriceDiscount: number;
  /** The share of its trading price at which stock counts in a score. Default: 0.5. */
  readonly stockValuation: number;
  /** The share of its catalog price at which it counts as well. Default: 0. */
  readonly catalogStockValuation: number;
  /** The share of its spot value that a bankrupt's stock is sold for. Default: 1. */
  readonly liquidationRate: number;
  /** The share of a contract with a bankrupt that can be claimed. Default: 1. */
  readonly compensationFraction: number;
  /** Pays claims in cash at once. Otherwise the world takes the bankrupt's place in their contracts. Default: false. */
  readonly compensateImmediately: boolean;
  /** Claims come before the bankrupt's debt. Default: true. */
  readonly compensateBeforePastDebt: boolean;
  /** The days from an agreement to its signing. Default: 0. */
  readonly signingDelay: number;
  /** Signs exogenous contracts without asking. Default: false. */
  readonly forceExogenous: boolean;
  /** Signs all contracts without asking. Default: false. */
  readonly forceSigning: boolean;
  /** The days from one financial report to the next. Default: 5. */
  readonly reportPeriod: number;
  /** The steps of a negotiation; in each, both sides have a turn. Default: 20. */
  readonly nSteps: number;
  /** The most negotiations that two factories start in a day. Default: `null`, for no limit. */
  readonly maxNegotiationsPerPair: number | null;
  /** Otherwise agents see the catalog prices in their place. Default: true. */
  readonly publishTradingPrices: boolean;
  /** Otherwise `view.exogenousTotal` gives `null`. Default: true. */
  readonly publishExogenousTotals: boolean;
  /** A factory may also sell its input. Default: false. */
  readonly allowSellingInput: boolean;
  /** A factory may also buy its output. Default: false. */
  readonly allowBuyingOutput: boolean;
  /** Reproduces the faults of scml 0.7.6 in scores, breach levels, spot prices, borrowing and bankruptcy. Default: false. */
  readonly scmlFaults: boolean;
}

const DEFAULTS: FactoryGameRules = {
  creditLimit: 0,
  interestRate: 0.05,
  borrowOnBreach: true,
  spotLoss: 0.3,
  spotMultiplier: 0.05,
  spotDiscount: 0.9,
  catalogQuantity: 50,
  tradingPriceDiscount: 0.9,
  stockValuation: 0.5,
  catalogStockValuation: 0,
  liquidationRate: 1,
  compensationFraction: 1,
  compensateImmediately: false,
  compensateBeforePastDebt: true,
  signingDelay: 0,
  forceExogenous: false,
  forceSigning: false,
  reportPeriod: 5,
  nSteps: 20,
  maxNegotiationsPerPair: null,
  publishTradingPrices: true,
  publishExogenousTotals: true,
  allowSellingInput: false,
  allowBuyingOutput: false,
  scmlFaults: false,
};

/** A balance or a credit limit, which leaves room for gains among the safe integers. */
export const AMOUNT = { ...WHOLE, max: 1e15 };

const FACTOR = { min: 0, max: 1000 };

const NUMBERS = {
  creditLimit: AMOUNT,
  interestRate: FACTOR,
  spotLoss: FACTOR,
  spotMultiplier: FACTOR,
  spotDiscount: PROBABILITY,
  catalogQuantity: { min: 0, max: 1e15 },
  tradingPriceDiscount: PROBABILITY,
  stockValuation: FACTOR,
  catalogStockValuation: FACTOR,
  liquidationRate: PROBABILITY,
  compensationFraction: PROBABILITY,
  signingDelay: WHOLE,
  reportPeriod: POSITIVE_INTEGER,
  nSteps: { ...POSITIVE_INTEGER, max: 10_000 },
  maxNegotiationsPerPair: WHOLE,
};

/** The default rules with some changed, checked and frozen. */
export function rulesOf(changes: Partial<FactoryGameRules> = {}): FactoryGameRules {
  const names = Object.keys(DEFAULTS) as (keyof FactoryGameRules)[];
  checkOptions('rules', changes, names);
  const entries = names.map((name) => [name, checkRule(name, changes[name] ?? DEFAULTS[name])]);
  return Object.freeze(Object.fromEntries(entries));
}

function checkRule(name: keyof FactoryGameRules, value: unknown): unknown {
  if (value === null) return value;
  return name in NUMBERS
    ? checkNumber(`rules.${name}`, value, NUMBERS[name as keyof typeof NUMBERS])
    : checkBoolean(`rules.${name}`, value);
}
