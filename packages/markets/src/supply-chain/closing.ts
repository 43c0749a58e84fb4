import type { Breach } from '../core/records/contracts.ts';
import { MONEY } from '../core/records/ledger.ts';
import type { FinancialReport } from '../core/records/reports.ts';
import { updatePrices } from '../core/records/trading-prices.ts';
import type { Factory } from './factory.ts';
import type { Market } from './market.ts';
import { type Profit, profitOf, volumeOf } from './profit.ts';
import type { FactoryDay } from './result.ts';

/** Moves the day's goods and money, and records prices, breaches, bankruptcies and reports. */
export function settleDay(market: Market, factories: readonly Factory[], publish: (breach: Breach) => void): void {
  const { ledger } = market.world;
  const traded = [...market.exogenousTotals];
  for (const { id, level, purchases } of factories) {
    for (const { seller, good, quantity, unitPrice } of purchases) {
      ledger.transfer(seller, id, good, quantity);
      ledger.transfer(id, seller, MONEY, quantity * unitPrice);
    }
    traded[level] = volumeOf(purchases, traded[level]);
  }
  updatePrices(market.state, traded, market.rules.tradingPriceDiscount);

  const records = factories.map((factory) => closeFactory(factory, publish));
  const { tradingPrices, days } = market.state;
  days.push(Object.freeze({ ranges: market.ranges, traded, tradingPrices, factories: records }));
  if (market.day % market.rules.reportPeriod !== 0) return;
  for (const factory of factories) market.world.board.pin('reports', reportOn(factory));
}

function closeFactory(factory: Factory, publish: (breach: Breach) => void): FactoryDay {
  const { id, market } = factory;
  const { day, state } = market;
  const profit = profitOf(factory.situation, factory.purchases, factory.sales);
  moveGoods(factory, profit);
  moveMoney(factory, profit);

  const breachLevel = breachLevelOf(factory, profit);
  if (breachLevel > 0) {
    const conduct = state.conduct.get(id)!;
    conduct.breaches++;
    conduct.levels += breachLevel;
    publish({ day, agent: id, level: breachLevel });
  }
  const { balance, stock } = factory;
  if (balance < market.rules.bankruptcyLimit && !market.isBankrupt(id)) declareBankrupt(factory);
  return Object.assign(profit, { balance, stock, breachLevel, isBankrupt: market.isBankrupt(id) });
}

/** A buyer gets all that it bought, so what its seller did not make comes from outside the chain. */
function moveGoods({ id, input, output, market, situation }: Factory, profit: Profit): void {
  const { ledger } = market.world;
  ledger.create(id, input, situation.exogenousInput.quantity, 'outside supply');
  ledger.destroy(id, input, profit.produced, 'production');
  ledger.create(id, output, profit.produced, 'production');
  ledger.create(id, output, profit.shortfall, 'shortfall');
  ledger.destroy(id, output, situation.exogenousOutput.quantity, 'outside demand');
  if (market.rules.perishable) ledger.destroy(id, input, profit.leftover, 'perished');
  else if (market.rules.stockNeverUsedUp) {
    ledger.create(id, input, Math.max(0, situation.stock - profit.leftover), 'stock never used up');
  }
}

function moveMoney({ id, market, situation, sales }: Factory, profit: Profit): void {
  const { ledger } = market.world;
  const unearned = volumeOf(sales, situation.exogenousOutput).value - profit.revenue;
  ledger.destroy(id, MONEY, situation.exogenousInput.value, 'outside supply');
  ledger.create(id, MONEY, situation.exogenousOutput.value, 'outside demand');
  ledger.destroy(id, MONEY, Math.max(0, unearned), 'shortfall');
  ledger.destroy(id, MONEY, profit.productionCost, 'production');
  ledger.destroy(id, MONEY, profit.shortfallPenalty, 'shortfall penalty');
  ledger.destroy(id, MONEY, profit.disposalCost, 'disposal');
  ledger.destroy(id, MONEY, profit.storageCost, 'storage');
}

function breachLevelOf({ market, situation }: Factory, { input, output }: Profit): number {
  const again = Number(market.rules.breachCountsExogenousTwice);
  const had = input + again * situation.exogenousInput.quantity;
  const owed = output + again * situation.exogenousOutput.quantity;
  return owed === 0 ? 0 : Math.max(0, owed - Math.min(had, situation.lines)) / owed;
}

function declareBankrupt({ id, market }: Factory): void {
  const { day, nDays, rules, world } = market;
  market.state.bankruptOn.set(id, day);
  for (let later = day + 1; later <= Math.min(day + rules.horizon, nDays - 1); later++) {
    for (const contract of world.contracts.dueOn(later)) {
      if (contract.seller === id || contract.buyer === id) world.contracts.void(contract);
    }
  }
}

function reportOn({ id, market, balance, stockValue }: Factory): FinancialReport {
  const { day, rules } = market;
  const { breaches, levels } = market.state.conduct.get(id)!;
  return Object.freeze({
    day,
    factory: id,
    cash: balance,
    assets: rules.publishAssets ? stockValue : 0,
    breachProbability: breaches / (day + 1),
    breachLevel: levels / (day + 1),
    isBankrupt: market.isBankrupt(id),
  });
}
