import type { Volume } from '../../core/records/trading-prices.ts';
import { undrafted } from '../../core/state/state-store.ts';
import type { FactoryDay } from '../result.ts';
import type { Factory } from './factory.ts';
import type { Accounting } from './finance/accounting.ts';
import { publishReport } from './finance/reports.ts';
import type { Market } from './market.ts';

/** Records the day, publishes the reports that are due, and lets each factory's spot purchases age. */
export function recordDay(
  market: Market,
  factories: readonly Factory[],
  accounting: Accounting,
  traded: readonly Volume[],
): void {
  const { day, rules, tradingPrices } = market;
  const records = factories.map((factory) => dayOf(factory, accounting));
  market.state.days.push(Object.freeze({ traded, tradingPrices, factories: records }));
  for (const factory of factories) {
    if (day % rules.reportPeriod === 0) publishReport(factory);
    const { spot } = factory.state;
    spot.discounted = rules.spotDiscount * (spot.discounted + spot.today);
    spot.earlier += spot.today;
    spot.today = 0;
  }
}

function dayOf(factory: Factory, accounting: Accounting): FactoryDay {
  return {
    balance: factory.balance,
    inputStock: factory.stock(factory.level),
    outputStock: factory.stock(factory.level + 1),
    production: undrafted(factory.state.lastProduction),
    spotLoss: accounting.spotLoss(factory),
    score: accounting.score(factory),
    isBankrupt: factory.isBankrupt,
  };
}
