import { MONEY } from '../../core/records/ledger.ts';
import { sum } from '../../core/terms.ts';
import type { Market } from '../market/market.ts';
import type { FinancialReport } from '../trade/records.ts';

/** Posts every trader's report, and sends each to those who watch it. */
export function publishReports(market: Market): void {
  // All are drawn up first, since a trader that hears of one might hide its money.
  for (const report of market.members.map(({ id }) => reportOn(market, id))) {
    market.world.board.pin('reports', report);
    for (const member of market.members) if (member.watchedTraders.has(report.trader)) member.tell('onReport', report);
  }
}

function reportOn(market: Market, trader: string): FinancialReport {
  const { ledger, products, factories, day } = market;
  const values = [...products.keys()].map((name) => Math.max(0, ledger.holding(trader, name)) * market.priceOf(name));
  return Object.freeze({
    day,
    trader,
    cash: ledger.holding(trader, MONEY),
    liabilities: factories.get(trader)?.loans ?? 0,
    inventory: sum(values),
    creditRating: market.stateOf(trader).creditRating,
  });
}
