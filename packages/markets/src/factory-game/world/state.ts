import { noNegotiations, type RequestedState } from '../../core/negotiation/requested-negotiations.ts';
import type { FinancialReport } from '../../core/records/reports.ts';
import { initialPrices, type TradingPricesState } from '../../core/records/trading-prices.ts';
import type { FactoryGameConfig } from '../config.ts';
import type { Bankruptcy, ProductionReport, SpotPurchase } from '../events.ts';
import type { Commands } from '../production-plan.ts';
import type { DayRecord } from '../result.ts';
import type { FactoryGameRules } from '../rules.ts';

/** A factory's marks: one for each delivery or payment that it owed, with the share of it that it lacked. */
export interface Conduct {
  nMarks: number;
  nShortfalls: number;
  meanMark: number;
}

/** The units that a factory has bought at spot. */
export interface SpotHistory {
  today: number;
  earlier: number;
  /** The earlier ones, each discounted by its age. */
  discounted: number;
}

/** What is kept of a factory besides its money and goods, which are in the ledger. */
export interface FactoryState {
  bankruptOn: number | null;
  readonly commands: Commands;
  lastProduction: ProductionReport;
  readonly conduct: Conduct;
  readonly spot: SpotHistory;
  readonly spotPurchases: SpotPurchase[];
  readonly reports: FinancialReport[];
}

/** The state that only a factory game keeps. */
export interface GameState extends TradingPricesState {
  /** In the order of the configuration. */
  readonly factories: FactoryState[];
  readonly negotiations: RequestedState;
  /** Today's accepted requests, by requester and by pair. */
  readonly nRequests: Map<string, number>;
  /** The last day whose exogenous contracts have been revealed. */
  revealedUpTo: number;
  /** The last day whose negotiations have begun. */
  negotiatedUpTo: number;
  /** The last day whose signing has begun. */
  signedUpTo: number;
  /** The ids of the agreements that await signing. */
  unsigned: number[];
  /** The units that changed hands, by the id of a contract that has come due. */
  readonly delivered: Map<number, number>;
  readonly bankruptcies: Bankruptcy[];
  readonly days: DayRecord[];
}

export const NO_PRODUCTION: ProductionReport = Object.freeze({
  runs: 0,
  cost: 0,
  consumed: 0,
  produced: 0,
  failures: Object.freeze([]),
});

export function initialState({ catalogPrices, factories }: FactoryGameConfig, rules: FactoryGameRules): GameState {
  return {
    ...initialPrices(catalogPrices, rules.catalogQuantity),
    factories: factories.map(() => ({
      bankruptOn: null,
      commands: new Map(),
      lastProduction: NO_PRODUCTION,
      conduct: { nMarks: 0, nShortfalls: 0, meanMark: 0 },
      spot: { today: 0, earlier: 0, discounted: 0 },
      spotPurchases: [],
      reports: [],
    })),
    negotiations: noNegotiations(),
    nRequests: new Map(),
    revealedUpTo: -1,
    negotiatedUpTo: -1,
    signedUpTo: -1,
    unsigned: [],
    delivered: new Map(),
    bankruptcies: [],
    days: [],
  };
}
