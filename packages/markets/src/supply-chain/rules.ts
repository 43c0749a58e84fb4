import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { WHOLE } from '../core/terms.ts';

/** The two games of the Supply Chain Management League, as of 2024. */
export type SupplyChainGame = 'oneshot' | 'standard';

export const GAMES = ['oneshot', 'standard'] as const;

/** The rules of a supply chain. Where two defaults are given, they are OneShot's and Standard's. */
export interface SupplyChainRules {
  /** Whether unused input perishes at the end of the day. Default: true; false. */
  readonly perishable: boolean;
  /** How many days ahead a delivery may be. Default: 0; 10. */
  readonly horizon: number;
  /** The largest quantity of a contract, as a multiple of the most lines of any factory. Default: 1; 3. */
  readonly quantityMultiplier: number;
  /** How far prices may be from the trading price, as a share of it, or the two integers around it. Default: 'twoPrices'; 0.1. */
  readonly priceRange: number | 'twoPrices';
  /** Lets a contract be for no units. Default: false. */
  readonly allowZeroQuantity: boolean;
  /** The steps of a negotiation; in each, both sides have a turn. Default: 20. */
  readonly nSteps: number;
  /** Draws a new order of the negotiations for each step. Default: false. */
  readonly shuffleNegotiations: boolean;
  /** The weight, in units, of the catalog price in the trading price. Default: 50. */
  readonly catalogQuantity: number;
  /** What is left of earlier trades' weight after a day with trade. Default: 0.9. */
  readonly tradingPriceDiscount: number;
  /** The prices that rates multiply; 'none' is a price of 1. Default: 'trading'. */
  readonly penaltyScale: 'trading' | 'catalog' | 'average' | 'none';
  /** A closing balance below this is bankruptcy. Default: 0. */
  readonly bankruptcyLimit: number;
  /** Also voids a bankrupt's exogenous contracts. Default: false. */
  readonly voidExogenousOfBankrupts: boolean;
  /** The days from one financial report to the next. Default: 5. */
  readonly reportPeriod: number;
  /** Reports stock, at trading prices, as assets. Default: false. */
  readonly publishAssets: boolean;
  /** The share of its trading price at which stock counts in a score. Default: 0. */
  readonly stockValuation: number;
  /** Reproduces scml 0.7.6, in which production never draws on the stock's count. Default: false. */
  readonly stockNeverUsedUp: boolean;
  /** Reproduces scml 0.7.6, whose breach levels count exogenous contracts twice. Default: false. */
  readonly breachCountsExogenousTwice: boolean;
}

const ONESHOT: SupplyChainRules = {
  perishable: true,
  horizon: 0,
  quantityMultiplier: 1,
  priceRange: 'twoPrices',
  allowZeroQuantity: false,
  nSteps: 20,
  shuffleNegotiations: false,
  catalogQuantity: 50,
  tradingPriceDiscount: 0.9,
  penaltyScale: 'trading',
  bankruptcyLimit: 0,
  voidExogenousOfBankrupts: false,
  reportPeriod: 5,
  publishAssets: false,
  stockValuation: 0,
  stockNeverUsedUp: false,
  breachCountsExogenousTwice: false,
};

const DEFAULTS = {
  oneshot: ONESHOT,
  standard: { ...ONESHOT, perishable: false, horizon: 10, quantityMultiplier: 3, priceRange: 0.1 },
};

const NUMBERS = {
  horizon: WHOLE,
  quantityMultiplier: { above: 0, max: 1000 },
  nSteps: { ...POSITIVE_INTEGER, max: 10_000 },
  catalogQuantity: { min: 0 },
  tradingPriceDiscount: PROBABILITY,
  bankruptcyLimit: {},
  reportPeriod: POSITIVE_INTEGER,
  stockValuation: { min: 0 },
};

/** The game's rules with some changed, checked and frozen. */
export function rulesOf(game: SupplyChainGame, changes: Partial<SupplyChainRules> = {}): SupplyChainRules {
  const names = Object.keys(ONESHOT) as (keyof SupplyChainRules)[];
  const defaults = DEFAULTS[checkChoice('game', game, GAMES)];
  checkOptions('rules', changes, names);
  const entries = names.map((name) => [name, checkRule(name, changes[name] ?? defaults[name])]);
  return Object.freeze(Object.fromEntries(entries));
}

function checkRule(name: keyof SupplyChainRules, value: unknown): unknown {
  const label = `rules.${name}`;
  if (name === 'penaltyScale') return checkChoice(label, value, ['trading', 'catalog', 'average', 'none']);
  if (name === 'priceRange') {
    return typeof value === 'string'
      ? checkChoice(label, value, ['twoPrices'])
      : checkNumber(label, value, PROBABILITY);
  }
  return name in NUMBERS
    ? checkNumber(label, value, NUMBERS[name as keyof typeof NUMBERS])
    : checkBoolean(label, value);
}
