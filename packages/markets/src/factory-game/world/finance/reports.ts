import type { FinancialReport } from '../../../core/records/reports.ts';
import type { Factory } from '../factory.ts';
import { roundDown } from './rounding.ts';

/** Publishes a factory's report as it stands now. */
export function publishReport(factory: Factory, isBankrupt = factory.isBankrupt): void {
  const { market, state } = factory;
  const { nMarks, nShortfalls, meanMark } = state.conduct;
  const report: FinancialReport = Object.freeze({
    day: market.day,
    factory: factory.id,
    cash: factory.balance,
    assets: isBankrupt ? 0 : roundDown(factory.stockValue(market.tradingPrices)),
    breachProbability: nMarks === 0 ? 0 : nShortfalls / nMarks,
    breachLevel: meanMark,
    isBankrupt,
  });
  state.reports.push(report);
  market.world.board.pin('reports', report);
}
