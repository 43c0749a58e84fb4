import {
  checkBoolean,
  checkNumber,
  checkOptions,
  invalidOption,
  type NumberRule,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import { WHOLE } from '../../core/terms.ts';

/** The rules of an open market. */
export interface OpenMarketRules {
  /** The steps of a negotiation; in each, both sides have a turn. Default: 20. */
  readonly nSteps: number;
  /** The steps that a negotiation takes each evening. With `null`, all run to their end each morning. Default: 21. */
  readonly negotiationSpeed: number | null;
  /** Plays a negotiation's first step as soon as it is asked for. Default: false. */
  readonly startsAtOnce: boolean;
  /** The days from agreement to signing, unless that was an issue. Default: 0. */
  readonly signingDelay: number;
  /** Ranges of money hold its multiples, and catalog prices are rounded down to one. Default: 0.5. */
  readonly moneyResolution: number;
  /** The days that goods take to reach their buyer. Default: 0. */
  readonly transportDelay: number;
  /** The days that money takes to reach the seller. Default: 0. */
  readonly transferDelay: number;
  /** The days from one financial report to the next. Default: 10. */
  readonly reportPeriod: number;
  /** The margin on cost in a catalog price that is worked out. Default: 0.15. */
  readonly catalogProfit: number;
  /** Whether traders see catalog prices. Default: true. */
  readonly pricesArePublic: boolean;
  /** Whether they see the historical costs of processes. Default: true. */
  readonly costsArePublic: boolean;
  /** What a unit counts for in reports and liquidations if it has no catalog price. Default: 1. */
  readonly defaultPrice: number;
  /** What a short seller pays society, as a share of the missing units' price. Default: 0.1. */
  readonly societyFine: number;
  /** The least that it pays society. Default: 0. */
  readonly minSocietyFine: number;
  /** Added to a contract's penalty, if it has one. Default: 0. */
  readonly victimFine: number;
  /** Makes contracts' penalties void. Default: false. */
  readonly ignorePenalties: boolean;
  /** Lets the parties to a breached contract negotiate another way out. Default: true. */
  readonly renegotiation: boolean;
  /** Without a bank there are no loans, and so no bankruptcies. Default: true. */
  readonly hasBank: boolean;
  /** How far below 0 the balance less a new loan's total may be; `null` for no limit. Default: 0. */
  readonly creditLimit: number | null;
  /** The interest per installment, at best. Default: 0.1. */
  readonly interestRate: number;
  /** The same on a loan for unpaid installments. Default: 0.2. */
  readonly installmentInterest: number;
  /** The interest at a debt of `debtAtMaxInterest`, and no cap. With `null`, debt adds none. Default: 0.3. */
  readonly maxInterest: number | null;
  /** Default: `null`, for the borrower's initial wallet. */
  readonly debtAtMaxInterest: number | null;
  /** Added to the interest for each day until repayment starts. Default: 0.02. */
  readonly interestPerDay: number;
  /** The installments of a loan that is sought during an execution. Default: 1. */
  readonly nInstallments: number;
  /** The most that a bankrupt's partners get, as a share of their contracts' value. Default: 0.5. */
  readonly compensationFraction: number;
  /** Default: true. */
  readonly hasInsurer: boolean;
  /** The price of a policy, as a share of the contract's value. Default: 0.03. */
  readonly premium: number;
  /** The share by which that grows each day after signing. Default: 0.03. */
  readonly premiumPerDay: number;
  /** Added to the premium, times the sum of the partner's published breach levels. Default: 0.001. */
  readonly premiumPerBreach: number;
}

const RATE = { min: 0, max: 1e6 };
export const PRICE = { min: 0, max: MOST_MONEY };

/** Each rule's default and, for a number, its bounds. */
const RULES: {
  readonly [Name in keyof OpenMarketRules]: [fallback: OpenMarketRules[Name], bounds?: NumberRule, nullable?: 'orNull'];
} = {
  nSteps: [20, { ...POSITIVE_INTEGER, max: 10_000 }],
  negotiationSpeed: [21, POSITIVE_INTEGER, 'orNull'],
  startsAtOnce: [false],
  signingDelay: [0, WHOLE],
  moneyResolution: [0.5, { min: 1e-6, max: 1e6 }],
  transportDelay: [0, WHOLE],
  transferDelay: [0, WHOLE],
  reportPeriod: [10, POSITIVE_INTEGER],
  catalogProfit: [0.15, RATE],
  pricesArePublic: [true],
  costsArePublic: [true],
  defaultPrice: [1, PRICE],
  societyFine: [0.1, RATE],
  minSocietyFine: [0, PRICE],
  victimFine: [0, RATE],
  ignorePenalties: [false],
  renegotiation: [true],
  hasBank: [true],
  creditLimit: [0, { min: 0 }, 'orNull'],
  interestRate: [0.1, RATE],
  installmentInterest: [0.2, RATE],
  maxInterest: [0.3, RATE, 'orNull'],
  debtAtMaxInterest: [null, { above: 0 }, 'orNull'],
  interestPerDay: [0.02, RATE],
  nInstallments: [1, POSITIVE_INTEGER],
  compensationFraction: [0.5, PROBABILITY],
  hasInsurer: [true],
  premium: [0.03, RATE],
  premiumPerDay: [0.03, RATE],
  premiumPerBreach: [0.001, RATE],
};

/** The default rules with some changed, checked and frozen. */
export function rulesOf(changes: Partial<OpenMarketRules> = {}): OpenMarketRules {
  const names = Object.keys(RULES) as (keyof OpenMarketRules)[];
  checkOptions('rules', changes, names);
  const entries = names.map((name) => {
    const [fallback, bounds, nullable] = RULES[name];
    const value = changes[name] === undefined ? fallback : changes[name];
    if (value === null && nullable) return [name, null];
    return [name, bounds ? checkNumber(`rules.${name}`, value, bounds) : checkBoolean(`rules.${name}`, value)];
  });
  const rules: OpenMarketRules = Object.freeze(Object.fromEntries(entries));
  // Below that, a deep debt would earn interest.
  const least = Math.max(rules.interestRate, rules.installmentInterest);
  if (rules.hasBank && rules.maxInterest !== null && rules.maxInterest < least) {
    const expected = `null, or at least interestRate and installmentInterest (${least})`;
    throw invalidOption('rules.maxInterest', expected, rules.maxInterest);
  }
  return rules;
}
